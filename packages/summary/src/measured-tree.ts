// One collection as one Summary sees it, for the length of one query. Each item of a node, whether
// an entry or a child, has a value. A value is computed when it is first needed, and then kept in
// the node's memo until the node changes.
import { identityOf } from '@relmap/core';
import type { CountedTree, Span, SummaryHooks } from '@relmap/order';
import { NAME, type Measure } from './measures.js';

interface Memo {
  readonly node: object;
  readonly version: number | undefined;
  /** A leaf has none. */
  readonly children: object[] | undefined;
  /** The version of each child. */
  readonly versions: (number | undefined)[];
  /** How many entries are before each child, and then how many there are in all. */
  readonly starts: number[];
  /** The value of each item, with a hole where it is not yet known. */
  readonly values: unknown[];
  /** All those values combined, in an array of one, since it may be `undefined`. */
  total: [unknown] | undefined;
}

/** All that one Summary remembers. A memo is collected with its node. */
export type Memos = WeakMap<object, Memo>;

/** Says whether a walk looks inside a run of entries with this value, or passes over it. */
type Enters = (value: unknown) => unknown;

/** Gets each entry that a walk has entered, and its position. It returns `true` to end the walk. */
type Visit = (entry: unknown, index: number) => boolean;

/** The index of the item that holds the entry at `position`, or else of the nearest item. */
function itemNear({ children, starts, values }: Memo, position: number): number {
  const last = values.length - 1;
  if (!children) return Math.max(0, Math.min(position, last));
  if (position >= starts[last]) return last;
  let index = 0;
  while (starts[index + 1] <= position) index++;
  return index;
}

/** Whether all of an item lies from `low` up to `high`, given that some of it does. */
function isWithin({ children, starts }: Memo, index: number, low: number, high: number): boolean {
  return !children || (starts[index] >= low && starts[index + 1] <= high);
}

/** A new memo of a branch keeps the values in `outdated` of the children that have not changed. */
function createMemo(tree: CountedTree, node: object, outdated: Memo | undefined): Memo {
  const children = tree.childrenOf(node);
  const count = children?.length ?? 0;
  const versions = new Array<number | undefined>(count);
  const starts = new Array<number>(count + 1);
  const values = new Array<unknown>(count || tree.sizeOf(node));
  starts[0] = 0;
  children?.forEach((child, index) => {
    starts[index + 1] = starts[index] + tree.sizeOf(child);
    const version = (versions[index] = tree.versionOf?.(child));
    const isSame = outdated?.children?.[index] === child && outdated.versions[index] === version;
    if (isSame && index in outdated.values) values[index] = outdated.values[index];
  });
  const version = tree.versionOf?.(node);
  return { node, version, children, versions, starts, values, total: undefined };
}

export class MeasuredTree {
  /** The tree as the caller sees it. Results are read here, so that Vue wraps them as usual. */
  private readonly shown: CountedTree;
  /** The tree without Vue's proxy. `from` reads this one, so no effect depends on what it reads. */
  private readonly raw: CountedTree;
  private readonly version: number | undefined;

  constructor(
    readonly measure: Measure,
    private readonly memos: Memos,
    collection: SummaryHooks,
  ) {
    const unwrapped = identityOf(collection) as SummaryHooks;
    this.shown = collection.relmap$tree();
    this.raw = unwrapped === collection ? this.shown : unwrapped.relmap$tree();
    this.version = this.raw.versionOf?.(this.raw.root);
  }

  /** The values of the entries in `span`, combined. */
  fold([from, to]: Span): unknown {
    // An empty span renews the root's memo too, which releases the values of removed entries.
    const root = this.memoOf(this.raw.root);
    const total = from < to ? this.foldNode(root, from, to) : this.measure.empty;
    this.checkUnchanged();
    return total;
  }

  /**
   * Splits `span` into the longest runs that are whole nodes or single entries, and offers the
   * value of each to `enters`, in order. A node that it enters is split in the same way.
   */
  walk([from, to]: Span, reversed: boolean, enters: Enters, visit: Visit): void {
    const walkNode = (memo: Memo, offset: number): boolean => {
      const { children, starts } = memo;
      const [low, high] = [from - offset, to - offset];
      const [first, last] = [itemNear(memo, low), itemNear(memo, high - 1)];
      for (let step = 0; step <= last - first; step++) {
        const index = reversed ? last - step : first + step;
        if (isWithin(memo, index, low, high) && !enters(this.valueAt(memo, index))) continue;
        const hasEnded = children
          ? walkNode(this.memoOf(children[index]), offset + starts[index])
          : visit(this.entryAt(this.shown, memo, index), offset + index);
        if (hasEnded) return true;
      }
      return false;
    };
    if (from < to) walkNode(this.memoOf(this.raw.root), 0);
    this.checkUnchanged();
  }

  /** `low` and `high` are counted from the node's first entry, and may lie outside the node. */
  private foldNode(memo: Memo, low: number, high: number): unknown {
    const { combine } = this.measure;
    const { children, starts } = memo;
    const [first, last] = [itemNear(memo, low), itemNear(memo, high - 1)];
    let total: unknown;
    for (let index = first; index <= last; index++) {
      const value =
        !children || isWithin(memo, index, low, high)
          ? this.valueAt(memo, index)
          : this.foldNode(this.memoOf(children[index]), low - starts[index], high - starts[index]);
      total = index === first ? value : combine(total, value);
    }
    return total;
  }

  private memoOf(node: object): Memo {
    this.checkUnchanged();
    const { raw, memos } = this;
    const known = memos.get(node);
    if (known && known.version === raw.versionOf?.(node)) return known;
    const memo = createMemo(raw, node, known);
    memos.set(node, memo);
    return memo;
  }

  private valueAt(memo: Memo, index: number): unknown {
    const { values, children } = memo;
    if (index in values) return values[index];
    const { from } = this.measure;
    return (values[index] = children
      ? this.totalOf(this.memoOf(children[index]))
      : from(this.entryAt(this.raw, memo, index)));
  }

  private totalOf(memo: Memo): unknown {
    memo.total ??= [this.foldNode(memo, 0, this.raw.sizeOf(memo.node))];
    return memo.total[0];
  }

  private entryAt(tree: CountedTree, leaf: Memo, index: number): unknown {
    this.checkUnchanged();
    return tree.entryAt(leaf.node, index);
  }

  /** Any write changes the version of the root, and may have moved the entries that are to come. */
  private checkUnchanged(): void {
    if (this.raw.versionOf?.(this.raw.root) !== this.version)
      throw new TypeError(`${NAME}: the collection changed during a query`);
  }
}
