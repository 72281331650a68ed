import {
  announceKeys,
  attach,
  checkFunction,
  clearTable,
  DATA_TYPE,
  forEachItem,
  INSPECT,
  inspectEntries,
  mapIterator,
  read,
  readJSON,
  readValue,
  setEntry,
  TABLE,
  unwrap,
  WatchedValues,
  withThis,
  write,
  type CollectionJSON,
  type InspectArguments,
  type NativeIterator,
} from '@relmap/core';
import type { OrderedQueries, RangeQuery, TiedKey } from '@relmap/order';
import type { Cursor } from './cursor.js';
import { iterate } from './iterate.js';
import { listSettingsOf, type AnyKey, type TreeListOptions } from './list-options.js';
import { ListTree } from './list-tree.js';
import { withTreeMethods } from './ordered.js';
import type { ReadonlyTreeList, TreeRemovals } from './types.js';

const NAME = 'TreeList';

const CONTENTS_ACCESSORS: PropertyDescriptor & ThisType<TreeList<unknown>> = {
  enumerable: true,
  get() {
    return Array.from(this);
  },
  set(items: unknown[]) {
    this.relmap$assign(items);
  },
};

/** The constructor calls this, since a subclass's `add` could not yet use its own fields. */
function addItem<T, K extends AnyKey>(list: TreeList<T, K>, given: T): void {
  const item = unwrap(list, given);
  setEntry(list, write(list).newKeyFor(item), item);
}

/** A TreeList finds and removes items by the order of their keys. */
export interface TreeList<T, K extends AnyKey = T>
  extends OrderedQueries<K, T>, TreeRemovals<K, T> {}

/**
 * Keeps any number of items in the order of their keys, and ties in the order of arrival. It serves
 * as a priority queue, a sorted multiset and a window for percentiles. Its iterators are live, as a
 * `TreeMap`'s are.
 *
 * @example
 * ```ts
 * const queue = new TreeList(['wash', 'dry', 'fold'], { key: (job) => job.length });
 * [queue.popMin(), queue.popMin(), queue.popMin()]; // => ['dry', 'wash', 'fold']
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- see `withTreeMethods`
export class TreeList<T, K extends AnyKey = T>
  extends withTreeMethods<new () => object>(WatchedValues)
  implements ReadonlyTreeList<T, K>
{
  /** @internal */
  declare readonly [TABLE]: ListTree;

  /** Adds each of `items` under the key that `key` gives. O(n log n), or O(n) if sorted. */
  constructor(
    items: Iterable<T> | null | undefined,
    options: TreeListOptions<T, K> & { key: (item: T) => K },
  );
  /** Adds each of `items` as its own key, so `K` must be `T`. O(n log n), or O(n) if sorted. */
  constructor(
    items?: Iterable<T> | null,
    options?: TreeListOptions<T, T> | null,
    ...keyIsRequired: [T] extends [K] ? [] : [never]
  );
  constructor(items?: Iterable<T> | null, options?: object | null) {
    super();
    attach(this, Object.seal(new ListTree(listSettingsOf(options))), CONTENTS_ACCESSORS);
    forEachItem(NAME, items ?? [], (item) => {
      addItem(this, item);
    });
  }

  /** Restores what `toJSON` wrote. You can pass it to `map`. O(n). */
  static fromJSON<T = unknown>(json: unknown): TreeList<T>;
  /** Restores what `toJSON` wrote. The JSON does not record the options: pass them again. O(n). */
  static fromJSON<T, K extends AnyKey>(
    json: unknown,
    options: TreeListOptions<T, K> & { key: (item: T) => K },
  ): TreeList<T, K>;
  /** Restores what `toJSON` wrote. The JSON does not record the order: pass it again. O(n). */
  static fromJSON<T = unknown>(json: unknown, options?: TreeListOptions<T, T> | null): TreeList<T>;
  static fromJSON(json: unknown, options?: object | null): unknown {
    return new TreeList(readJSON(NAME, json), options);
  }

  /** The number of items. */
  get size(): number {
    return read(this).size;
  }

  /** The option `comp` as it was given, or `Comp.defaultComp()`. */
  get comp(): ReadonlyTreeList<T, K>['comp'] {
    return this[TABLE].keySettings.given;
  }

  /** Adds `item` after all its ties. A key that has no order gets a `TypeError`. O(log n). */
  add(item: T): this {
    addItem(this, item);
    return this;
  }

  /**
   * Whether `item` is present. With `key` or `comp`, that means this very item, as in a native Set.
   * With neither, it means any equal item. O(log n) amortised.
   */
  has(item: T): boolean {
    return !!read(this).findItem(unwrap(this, item));
  }

  /** The index of the earliest item that `has` would find, or -1. O(log n) amortised. */
  findIndex(item: T): number {
    return read(this).findItem(unwrap(this, item))?.rank() ?? -1;
  }

  /**
   * Removes the earliest item that `has` would find, and returns whether there was one. It calls
   * `key` again, so delete an item before you change its key. O(log n) amortised.
   */
  delete(item: T): boolean {
    const tree = write(this);
    tree.checkWritable();
    const cursor = tree.findItem(unwrap(this, item));
    if (!cursor) return false;
    tree.removeAt(cursor);
    announceKeys(this);
    return true;
  }

  /** Removes every item. */
  clear(): void {
    clearTable(this);
  }

  /** An independent copy with the same options, which shares the items and their keys. O(n). */
  clone(): TreeList<T, K> {
    const tree = read(this);
    const copy = new TreeList<T>(null, tree.listSettings as object);
    copy[TABLE].copyFrom(tree);
    return copy as never;
  }

  /** Iterates over the items whose keys are in `range`. O(log n) to start. */
  values(range?: RangeQuery<K>): NativeIterator<T> {
    return iterate(this, range, 'value');
  }

  /** Iterates over the items. */
  [Symbol.iterator](): NativeIterator<T> {
    return this.values();
  }

  /** Calls `callback(item, index, list)` for each item. `index` counts the calls. O(n). */
  forEach(callback: (item: T, index: number, list: this) => void, thisArg?: unknown): void {
    const visit = withThis(checkFunction(NAME, callback), thisArg);
    let index = 0;
    for (const item of this) visit(item, index++, this);
  }

  /** The items, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'TreeList', T> {
    return { dataType: NAME, value: Array.from(this) };
  }

  /** @internal Takes the items of another list, whose fields are being assigned to this one. */
  relmap$assign(items: T[]): void {
    this.clear();
    for (const item of items) this.add(item);
  }

  /** @internal */
  relmap$read(cursor: Cursor<TiedKey>): T {
    return readValue(this, cursor) as T;
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    const lines = mapIterator(this.values(), (item) => [item]);
    return inspectEntries(NAME, lines, '', args, this);
  }
}
