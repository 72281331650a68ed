import {
  checkFunction,
  checkIterable,
  checkOptions,
  createMapIn,
  DATA_TYPE,
  flatIterator,
  forEachPair,
  hide,
  INSPECT,
  inspectEntries,
  readGroups,
  storedKey,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type KeyStore,
  type NativeIterator,
} from '@relmap/core';

const NAME = 'ManyToManyMap';

/** The options of a {@link ManyToManyMap}. Without a store, a side compares as a native Map's keys do. */
export interface ManyToManyMapOptions<L, R> {
  /** Keeps the lefts, and so decides how they compare. */
  lefts?: KeyStore<L> | undefined;
  /** Keeps the rights, and so decides how they compare. */
  rights?: KeyStore<R> | undefined;
}

const createSet = <T>(store?: KeyStore<T>): Set<T> => store?.createSet() ?? new Set();

/** A framework may wrap or copy a container, so a new one is stored first and then read back. */
function openSet<A, B>(side: Map<A, Set<B>>, item: A, store?: KeyStore<B>): Set<B> {
  return side.set(item, createSet(store)).get(item) as Set<B>;
}

function unlink<A, B>(side: Map<A, Set<B>>, item: A, partner: B): boolean {
  const partners = side.get(item);
  const wasLinked = !!partners?.delete(partner);
  if (partners?.size === 0) side.delete(item);
  return wasLinked;
}

/**
 * A set of pairs, indexed both ways: users and roles, posts and tags. A left or right with no pair
 * does not exist. In costs, m is the number of one item's pairs.
 *
 * @example
 * ```ts
 * const roles = new ManyToManyMap([['ada', 'admin'], ['ada', 'editor'], ['bo', 'editor']]);
 * roles.getByRight('editor'); // => new Set(['ada', 'bo'])
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `new ManyToManyMap()` takes anything
export class ManyToManyMap<L = any, R = any> {
  private byLeft: Map<L, Set<R>>;
  private byRight: Map<R, Set<L>>;
  /** The number of pairs, in an object that the inverse shares. */
  private pairs = { count: 0 };
  declare private readonly stores?: ManyToManyMapOptions<L, R>;
  /** An empty Set of each store. `size` reads them and each change stirs them, for a framework to see. */
  declare private readonly signals?: [Set<L>, Set<R>];

  /** Adds each of `pairs` in turn. O(n). */
  constructor(
    pairs?: Iterable<readonly [L, R]> | null,
    options?: ManyToManyMapOptions<L, R> | null,
  ) {
    checkOptions(NAME, options, 'lefts', 'rights');
    const { lefts, rights } = options ?? {};
    this.byLeft = createMapIn(NAME, 'lefts', lefts);
    this.byRight = createMapIn(NAME, 'rights', rights);
    if (lefts || rights) {
      hide(this, 'stores', { lefts, rights });
      hide(this, 'signals', [createSet(lefts), createSet(rights)]);
    }
    forEachPair(NAME, pairs ?? [], (left, right) => this.add(left, right));
  }

  /** Restores what `toJSON` wrote. O(n). */
  static fromJSON<L = unknown, R = unknown>(
    json: unknown,
    options?: ManyToManyMapOptions<L, R> | null,
  ): ManyToManyMap<L, R> {
    const map = new ManyToManyMap<L, R>(null, options);
    for (const [left, rights] of readGroups<L, R>(NAME, json)) {
      for (const right of rights) map.add(left, right);
    }
    return map;
  }

  /** The number of pairs. */
  get size(): number {
    this.signals?.forEach((signal: Set<unknown>) => signal.size);
    return this.pairs.count;
  }

  /** Adds the pair, unless it is present. */
  add(left: L, right: R): this {
    const { byLeft, byRight, stores } = this;
    left = storedKey(stores?.lefts, byLeft, left);
    right = storedKey(stores?.rights, byRight, right);
    try {
      const rights = byLeft.get(left) ?? openSet(byLeft, left, stores?.rights);
      const { size } = rights;
      if (rights.add(right).size === size) return this;
      (byRight.get(right) ?? openSet(byRight, right, stores?.lefts)).add(left);
    } catch (error) {
      unlink(byLeft, left, right);
      unlink(byRight, right, left);
      throw error;
    }
    this.count(1, left, right);
    return this;
  }

  /** Whether the pair is present. */
  has(left: L, right: R): boolean {
    return this.byLeft.get(left)?.has(right) ?? false;
  }

  /** Whether a pair has this `left`. */
  hasByLeft(left: L): boolean {
    return this.byLeft.has(left);
  }

  /** Whether a pair has this `right`. */
  hasByRight(right: R): boolean {
    return this.byRight.has(right);
  }

  /** A live, read-only view of the rights of `left`, or `undefined`. */
  getByLeft(left: L): ReadonlySet<R> | undefined {
    return this.byLeft.get(left);
  }

  /** A live, read-only view of the lefts of `right`, or `undefined`. */
  getByRight(right: R): ReadonlySet<L> | undefined {
    return this.byRight.get(right);
  }

  /** Pairs `left` with each of `rights` and nothing else. Pairs that stay keep their place. O(m). */
  setByLeft(left: L, rights: Iterable<R>): this {
    // Read first: `rights` may be a view of this map, or hold a right that the store refuses.
    const wanted = createSet(this.stores?.rights);
    for (const right of checkIterable(NAME, rights)) wanted.add(right);
    // Told apart by their Sets, since a framework may hand the rights back as proxies.
    const kept = new Set(Array.from(wanted, (right) => this.add(left, right).getByRight(right)));
    for (const right of this.byLeft.get(left) ?? [])
      if (!kept.has(this.getByRight(right))) this.delete(left, right);
    return this;
  }

  /** Pairs `right` with each of `lefts` and nothing else. Pairs that stay keep their place. O(m). */
  setByRight(right: R, lefts: Iterable<L>): this {
    this.inverse().setByLeft(right, lefts);
    return this;
  }

  /** Removes the pair. Returns whether it was present. */
  delete(left: L, right: R): boolean {
    const wasPresent = unlink(this.byLeft, left, right) && unlink(this.byRight, right, left);
    if (wasPresent) this.count(-1, left, right);
    return wasPresent;
  }

  /** Removes every pair of `left`. Returns whether there was one. O(m). */
  deleteByLeft(left: L): boolean {
    const rights = this.byLeft.get(left);
    for (const right of rights ?? []) this.delete(left, right);
    return !!rights;
  }

  /** Removes every pair of `right`. Returns whether there was one. O(m). */
  deleteByRight(right: R): boolean {
    const lefts = this.byRight.get(right);
    for (const left of lefts ?? []) this.delete(left, right);
    return !!lefts;
  }

  /** Removes every pair, which also empties every view. O(n). */
  clear(): void {
    for (const left of this.lefts()) this.deleteByLeft(left);
  }

  /** A live, read-only view from each left to its rights. */
  getLeftToRight(): ReadonlyMap<L, ReadonlySet<R>> {
    return this.byLeft;
  }

  /** A live, read-only view from each right to its lefts. */
  getRightToLeft(): ReadonlyMap<R, ReadonlySet<L>> {
    return this.byRight;
  }

  /** A live, writable ManyToManyMap over the same data, with the sides swapped. */
  inverse(): ManyToManyMap<R, L> {
    const { stores, signals } = this;
    const inverse = new ManyToManyMap<R, L>(null, { lefts: stores?.rights, rights: stores?.lefts });
    inverse.byLeft = this.byRight;
    inverse.byRight = this.byLeft;
    inverse.pairs = this.pairs;
    if (signals) hide(inverse, 'signals', [signals[1], signals[0]]);
    return inverse;
  }

  /** An independent copy, which shares the lefts and rights themselves. O(n). */
  clone(): ManyToManyMap<L, R> {
    return new ManyToManyMap(this, this.stores);
  }

  /** Iterates over the lefts, in insertion order. */
  lefts(): NativeIterator<L> {
    return this.byLeft.keys();
  }

  /** Iterates over the rights, in insertion order. */
  rights(): NativeIterator<R> {
    return this.byRight.keys();
  }

  /** Iterates over the `[left, right]` pairs, grouped by left. */
  entries(): NativeIterator<[L, R]> {
    return flatIterator(
      this.byLeft,
      (rights) => rights.values(),
      (left, right): [L, R] => [left, right],
      // A Set is empty by the time that it is dropped.
      () => true,
    );
  }

  /** Iterates over the `[left, right]` pairs, grouped by left. */
  [Symbol.iterator](): NativeIterator<[L, R]> {
    return this.entries();
  }

  /** Calls `callback(right, left, map)` for each pair: value first, as Map does. O(n). */
  forEach(callback: (right: R, left: L, map: this) => void, thisArg?: unknown): void {
    const visit = withThis(checkFunction(NAME, callback), thisArg);
    for (const [left, rights] of this.byLeft) for (const right of rights) visit(right, left, this);
  }

  /** Each left with its rights, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'ManyToManyMap', [L, R[]]> {
    return {
      dataType: NAME,
      value: Array.from(this.byLeft, ([left, rights]) => [left, [...rights]]),
    };
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectEntries(NAME, this, '<=>', args);
  }

  private count(growth: number, left: L, right: R): void {
    this.pairs.count += growth;
    this.signals?.[0].add(left).delete(left);
    this.signals?.[1].add(right).delete(right);
  }
}
