// A program that builds a collection of its own on the helpers of `core` and `immutable-core`.
import * as core from '@relmap/core';
import { HashMap } from '@relmap/hash-map';
import { BiMap } from '@relmap/immutable-bimap';
import * as base from '@relmap/immutable-core';
import type {
  Difference,
  Edit,
  FlatNode,
  ImmutableMap,
  Pair,
  Part,
  Stream,
  Tree,
} from '@relmap/immutable-core';
import { MultiValueMap, type MultiValueMapOptions } from '@relmap/multivalue-map';
import { SortedMap } from '@relmap/sorted-map';
import type { Table } from '@relmap/table';

function check(actual: unknown, expected: unknown): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`Got ${got}, not ${wanted}`);
}

class Leaf extends base.FlatTree<FlatNode> implements Tree<FlatNode> {
  get(root: FlatNode, key: unknown): unknown {
    const at = root.indexOf(key, base.HEADER);
    const part: Part = 'value';
    return at < 0 ? base.ABSENT : base.partAt(root, at, part);
  }
  set(root: FlatNode, key: unknown, value: unknown, edit: Edit): FlatNode {
    if (typeof key !== 'string') throw base.badKey('Words', 'spell', key);
    if (!edit.approve(this.get(root, key), value)) return root;
    if (edit.growth === 0) return base.withSlot(root, root.indexOf(key) + 1, value, edit);
    return base.withItems(root, root.length, 0, edit, key, value);
  }
  remove(root: FlatNode, key: unknown, edit: Edit): FlatNode {
    return edit.approve(this.get(root, key), base.ABSENT)
      ? base.withGap(root, root.indexOf(key), 2, 0, edit)
      : root;
  }
  diff(): Difference[] {
    return [];
  }
}

class Words extends base.PersistentMap<Leaf> {
  override set(key: unknown, value: unknown): this {
    return super.set(String(key).toLowerCase(), value);
  }
  override stream(): Stream<Pair> {
    return super.stream().take(1);
  }
  override toBuilder(): base.MapBuilder<Leaf> {
    return new base.MapBuilder(this);
  }
}

const createContext = (): base.ContextBase =>
  base.createContext(
    { typeTag: 'Words' },
    (context) => new Words(context, new Leaf(2), [0, 0, {}], 0),
  );
const factories = base.createFactories(createContext) as ImmutableMap.Context<string>;
const words = factories.of(['fern', 1]).set('OAK', 2);
check(
  [words.toArray(), words.stream().count()],
  [
    [
      ['fern', 1],
      ['oak', 2],
    ],
    1,
  ],
);
check(HashMap.from(words).equals(words), true);

const collection: base.CollectionBase<Pair> = words as unknown as Words;
const builder: base.BuilderBase<Pair> = collection.toBuilder();
check([builder.addEntryAt(['elm', 3], 0), builder.size], [true, 3]);
const edit: Edit = (builder as base.MapBuilder).write(
  'oak',
  base.ABSENT,
  (previous) => previous === 2,
);
check(
  [edit.changed, edit.previous, base.orElse(base.ABSENT, 0), base.modified(1, { ifExists: 2 })],
  [true, 2, 0, 2],
);
check([base.changeEach('Words', [1], (n, index) => n > index), base.describe('a')], [true, "'a'"]);

class Scores extends core.MapDecorator<string, number> {
  constructor(pairs: Iterable<readonly [string, number]>) {
    super();
    core.forEachPair('Scores', pairs, (name, score) => this.map.set(name, score));
  }
  [core.INSPECT](...args: core.InspectArguments): string {
    return core.inspectEntries('Scores', this.map, '=>', args);
  }
}
check([new Scores([['ada', 3]]).size, core.kindOf([]), core.MAX_DEPTH], [1, 'Array', 1024]);

// The types in namespaces, with the arguments that they had.
interface Tagged<K, V> extends HashMap.NonEmpty<K, V> {
  tag?: string;
}
const tagged: Tagged<string, number> = HashMap.of(['a', 1]);
const sorted: SortedMap.Context<number> = SortedMap.createContext({
  comp: (a: number, b) => a - b,
});
const pairs: BiMap.Builder<number, string> = BiMap.createContext<number, string>({
  keyValueContext: sorted,
}).builder();
const options: MultiValueMapOptions = {};
check(
  [tagged.size, pairs.set(1, 'a'), new MultiValueMap<string, number>(null, options).size],
  [1, true, 0],
);
export type Named = [
  Stream.NonEmpty<1>,
  ImmutableMap.NonEmpty<1, 2>,
  ImmutableMap.Builder<1, 2>,
  (
    | HashMap.Builder<1, 2>
    | HashMap.Context<1>
    | HashMap.Factories<1>
    | HashMap.Options<1>
    | HashMap.Types
  ),
  (
    | SortedMap.NonEmpty<1, 2>
    | SortedMap.Builder<1, 2>
    | SortedMap.Factories<1>
    | SortedMap.Options<1>
    | SortedMap.Types
  ),
  (
    | BiMap.NonEmpty<1, 2>
    | BiMap.Context<1, 2>
    | BiMap.Factories<1, 2>
    | BiMap.Options<1, 2>
    | BiMap.Types
  ),
  (
    | Table.NonEmpty<1, 2, 3>
    | Table.Builder<1, 2, 3>
    | Table.Context<1, 2>
    | Table.Types
    | Table.Creators<'Hash', 'Hash'>
  ),
  base.ImmutableCollection<1, 2, 3, 4> | base.MapMembers<1, 2, 3, 4> | base.CollectionBuilder<1>,
  (
    | base.Allowed<[1], [1]>
    | base.Change<{ key: 1 }, 2>
    | base.RelatedTo<1, 2>
    | base.ModifyOptions<1>
    | FlatNode<null>
  ),
];

(globalThis as unknown as { console: { log(text: string): void } }).console.log('relmap works');
