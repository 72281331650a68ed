// Subclasses each class that came with this release, with the names that anyone might choose.
import { createMapIn, hide, storedKey, type KeyStore } from '@relmap/core';
import * as base from '@relmap/immutable-core';
import { ManyToManyMap } from '@relmap/many-to-many';
import { ResourceMap } from '@relmap/resource-map';
import { byValue, ValueMap, ValueSet } from '@relmap/value-map';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the compiler demands it of a mixin
type Class = abstract new (...args: any[]) => object;

function ordinary<Base extends Class>(parent: Base) {
  abstract class Ordinary extends parent {
    options = 'mine';
    store = 'mine';
    state = 'mine';
    slots = 'mine';
    registry = 'mine';
    cache = 'mine';
    start(): string {
      return 'mine';
    }
    notify(): string {
      return 'mine';
    }
    update(): string {
      return 'mine';
    }
  }
  return Ordinary;
}

class Board extends ordinary(ValueMap)<number[], string> {}
const board = new Board([[[0], 'rook']]).set([1], 'pawn');
check(
  [board.delete([0]), board.clone().get([1]), board.size, board.state],
  [true, 'pawn', 1, 'mine'],
);

class Visited extends ordinary(ValueSet)<number[]> {}
check(
  [...new Visited([[0], [1]]).intersection(new Visited([[1]])).union(new Set([[2]]))],
  [[1], [2]],
);

class Roles extends ordinary(ManyToManyMap)<string[], string> {}
const roles = new Roles(null, { lefts: byValue() }).setByLeft(['ada'], ['admin', 'editor']);
check([roles.inverse().delete('admin', ['ada']), roles.clone().size, roles.size], [true, 1, 1]);

class Index {
  readonly map: Map<number[], number>;
  constructor(keys: KeyStore<number[]>) {
    this.map = createMapIn('Index', 'keys', keys);
    hide(this, 'spell', (key: number[]) => storedKey(keys, this.map, key));
  }
}
check(Object.keys(new Index(byValue())), ['map']);

// A persistent map of its own, on one unsorted leaf.
type Leaf<V> = base.TreeNode<string, V>;

class Shelf extends ordinary(base.MapTree)<string> {
  get<V>(root: Leaf<V>, key: unknown): V | base.Token {
    const at = root.indexOf(key, base.HEADER);
    return at < 0 ? base.ABSENT : base.valueAt(root, at);
  }
  set<V>(root: Leaf<V>, key: string, value: V, edit: base.Edit): Leaf<V> {
    if (!edit.approve(this.get(root, key), value)) return root;
    if (edit.growth === 0) return base.withValue(root, root.indexOf(key), value, edit);
    return base.grown(base.withItems(root, root.length, 0, edit, key, value), 1);
  }
  remove<V>(root: Leaf<V>, key: unknown, edit: base.Edit): Leaf<V> {
    if (!edit.approve(this.get(root, key), base.ABSENT)) return root;
    return base.grown(base.withItems(root, root.indexOf(key), 2, edit), -1);
  }
  load(): undefined {
    return undefined;
  }
  diff(): [] {
    return [];
  }
}

class WordsBuilder<V> extends base.TreeMapBuilder<string, V, Words<V>> {
  options = 'mine';
  state = 'mine';
  buildMapValues(): never {
    throw new Error('not needed');
  }
}

class Words<V> extends base.TreeMap<string, V, base.ImmutableMapContext<string>, Shelf> {
  options = 'mine';
  state = 'mine';
  mapValues(): never {
    throw new Error('not needed');
  }
  toBuilder(): WordsBuilder<V> {
    return new WordsBuilder(this);
  }
  protected create(root: Leaf<V>): Words<V> {
    return new Words(this.context, this.tree, root);
  }
}

const factories = base.factoriesOf<readonly [string, number], Words<number>>(() => noWords);
const context = { typeTag: 'Words', isValidKey: Boolean, ...factories };
const noWords: Words<number> = new Words(context as base.Any, new Shelf(2), [0, 0, {}]);
const words = factories.from([
  ['fern', 1],
  ['oak', 2],
]);
check(
  [words.removeKey('oak'), words.toBuilder().removeKey('fern')],
  [{ dataType: 'Words', value: [['fern', 1]] }, 1],
);

// A builder whose collections have no `toJSON`.
class Tally extends base.AbstractBuilder<
  readonly [string, number],
  base.Buildable<readonly [string, number]>
> {
  size = 0;
  protected setEntry(): boolean {
    return ++this.size > 0;
  }
  protected finish(): Words<number> {
    return noWords;
  }
}
const tally: base.CollectionBuilder<readonly [string, number]> = new Tally(noWords, 2);
check([tally.addEntries(words), tally.size], [true, 2]);

class Feeds extends ordinary(ResourceMap)<string, number> {}
const closed: number[] = [];
const feeds = new Feeds({ open: (topic) => topic.length, close: (feed) => closed.push(feed) });
void feeds.acquire('tide').then(async (lease) => {
  check([lease.value, feeds.count('tide'), feeds.invalidate('tide')], [4, 1, true]);
  await feeds.dispose();
  check([closed, feeds.state], [[4], 'mine']);
  done();
});
