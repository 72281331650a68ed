import {
  checkFunction,
  checkIterable,
  createMapIn,
  createSetIn,
  DATA_TYPE,
  flatIterator,
  forEachPair,
  hide,
  INSPECT,
  inspectEntries,
  LENIENT,
  mayCopy,
  OPTIONS,
  putContainer,
  readGroups,
  readOptions,
  readOwnOptions,
  refuseAddedCopy,
  removeEach,
  storedKey,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type KeyStore,
  type NativeIterator,
} from '@relmap/core';
import { PairCount } from './frameworks.js';

const NAME = 'ManyToManyMap';

/** The name of a private field, which no subclass would choose. */
const COUNT = 'relmap.count';

/** The options of a {@link ManyToManyMap}. A side with no store compares as a Map's keys do. */
export interface ManyToManyMapOptions<L, R> {
  /** Keeps the lefts, and so decides how they compare. */
  lefts?: KeyStore<L> | undefined;
  /** Keeps the rights, and so decides how they compare. */
  rights?: KeyStore<R> | undefined;
}

/** Gives `item` a `partner`. Returns whether that is new. */
function link<A, B>(
  side: Map<A, Set<B>>,
  item: A,
  partners: Set<B> | undefined,
  partner: B,
  itemStore?: KeyStore<A>,
  partnerStore?: KeyStore<B>,
): boolean {
  partners ??= putContainer(side, item, createSetIn(partnerStore));
  const { size } = partners;
  if (partners.add(partner).size === size) return false;
  if (mayCopy(itemStore) || mayCopy(partnerStore)) refuseAddedCopy(NAME, partners, partner);
  return true;
}

/** Makes a removal's comparisons in advance, so that a store throws before anything changes. */
function lookUp<A, B>(side: Map<A, Set<B>>, items: Iterable<A>, partner: B): void {
  for (const item of items) side.get(item)?.has(partner);
}

function unlink<A, B>(side: Map<A, Set<B>>, item: A, partner: B): void {
  const partners = side.get(item);
  partners?.delete(partner);
  if (partners?.size === 0) side.delete(item);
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
  /** @internal */
  declare private [COUNT]: PairCount<L, R>;
  /** @internal */
  declare private readonly [OPTIONS]?: ManyToManyMapOptions<L, R>;

  /** Adds each of `pairs` in turn. O(n). */
  constructor(
    pairs?: Iterable<readonly [L, R]> | null,
    options?: ManyToManyMapOptions<L, R> | null,
  ) {
    const { lefts, rights } = readOwnOptions(NAME, options, LENIENT, 'lefts', 'rights');
    this.byLeft = createMapIn(NAME, 'lefts', lefts);
    this.byRight = createMapIn(NAME, 'rights', rights);
    if (lefts || rights) hide(this, OPTIONS, { lefts, rights });
    this[COUNT] = new PairCount(lefts?.createSet(), rights?.createSet());
    forEachPair(NAME, pairs ?? [], (left, right) => this.add(left, right));
  }

  /** Restores what `toJSON` wrote. You can pass it to `map` and similar methods. O(n). */
  static fromJSON<L = unknown, R = unknown>(json: unknown): ManyToManyMap<L, R>;
  /** Restores what `toJSON` wrote. O(n). */
  static fromJSON<L = unknown, R = unknown>(
    json: unknown,
    options?: ManyToManyMapOptions<L, R> | null,
  ): ManyToManyMap<L, R>;
  static fromJSON<L, R>(
    json: unknown,
    options?: ManyToManyMapOptions<L, R> | null,
  ): ManyToManyMap<L, R> {
    const map = new ManyToManyMap<L, R>(
      null,
      readOptions(NAME, options, LENIENT, 'lefts', 'rights'),
    );
    forEachPair(NAME, readGroups<L, R>(NAME, json), (left, rights) => {
      for (const right of rights) map.add(left, right);
    });
    return map;
  }

  /** The number of pairs. */
  get size(): number {
    return this[COUNT].read();
  }

  /** Adds the pair, unless it is present. */
  add(left: L, right: R): this {
    const { byLeft, byRight, [OPTIONS]: stores } = this;
    left = storedKey(stores?.lefts, byLeft, left);
    right = storedKey(stores?.rights, byRight, right);
    const rights = byLeft.get(left);
    const size = rights?.size;
    try {
      if (!link(byLeft, left, rights, right, stores?.lefts, stores?.rights)) return this;
      link(byRight, right, byRight.get(right), left, stores?.rights, stores?.lefts);
      this[COUNT].change(1, left, right);
    } catch (error) {
      // The error came before any change, so there is nothing to undo. The pair may be an old one.
      if (rights && rights.size === size) throw error;
      unlink(byLeft, left, right);
      unlink(byRight, right, left);
      throw error;
    }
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

  /** Pairs `left` with exactly `rights`. Pairs that stay keep their place. O(m). */
  setByLeft(left: L, rights: Iterable<R>): this {
    // `rights` is read before any change: it may be a view of this map, or hold a refused right.
    const wanted = createSetIn(this[OPTIONS]?.rights);
    for (const right of checkIterable(NAME, rights))
      refuseAddedCopy(NAME, wanted.add(right), right);
    // The map may give a right back as a proxy, so each right is identified by its Set of lefts.
    const kept = new Set(Array.from(wanted, (right) => this.add(left, right).getByRight(right)));
    for (const right of this.byLeft.get(left) ?? [])
      if (!kept.has(this.getByRight(right))) this.delete(left, right);
    return this;
  }

  /** Pairs `right` with exactly `lefts`. Pairs that stay keep their place. O(m). */
  setByRight(right: R, lefts: Iterable<L>): this {
    this.inverse().setByLeft(right, lefts);
    return this;
  }

  /** Removes the pair. Returns whether it was present. */
  delete(left: L, right: R): boolean {
    const { byLeft } = this;
    const rights = byLeft.get(left);
    if (!rights?.has(right)) return false;
    if (this[OPTIONS]) lookUp(this.byRight, [right], left);
    this[COUNT].checkWritable();
    // Only the last pair of `left` needs `unlink`, which looks `left` up again to remove it.
    if (rights.size > 1) rights.delete(right);
    else unlink(byLeft, left, right);
    unlink(this.byRight, right, left);
    this[COUNT].change(-1, left, right);
    return true;
  }

  /** Removes every pair of `left`. Returns whether there was one. O(m). */
  deleteByLeft(left: L): boolean {
    const rights = this.byLeft.get(left);
    if (!rights) return false;
    if (this[OPTIONS]) lookUp(this.byRight, rights, left);
    removeEach(
      Array.from(rights),
      (right) => this.delete(left, right),
      (right) => this.add(left, right),
    );
    return true;
  }

  /** Removes every pair of `right`. Returns whether there was one. O(m). */
  deleteByRight(right: R): boolean {
    const lefts = this.byRight.get(right);
    if (!lefts) return false;
    if (this[OPTIONS]) lookUp(this.byLeft, lefts, right);
    removeEach(
      Array.from(lefts),
      (left) => this.delete(left, right),
      (left) => this.add(left, right),
    );
    return true;
  }

  /** Removes every pair, which also empties every view. O(n). */
  clear(): void {
    const { prototype } = ManyToManyMap;
    // A subclass may rely on seeing each removal.
    if (this.delete !== prototype.delete || this.deleteByLeft !== prototype.deleteByLeft) {
      for (const left of this.lefts()) this.deleteByLeft(left);
      return;
    }
    // This path looks up no key, so it also removes a key that makes a comparator throw.
    const pair = prototype.entries.call(this).next().value as [L, R] | undefined;
    if (!pair) return;
    this[COUNT].checkWritable();
    for (const side of [this.byLeft, this.byRight]) {
      for (const partners of side.values()) partners.clear();
      side.clear();
    }
    this[COUNT].change(-this[COUNT].read(), pair[0], pair[1]);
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
    const stores = this[OPTIONS];
    const inverse = new ManyToManyMap<R, L>(null, { lefts: stores?.rights, rights: stores?.lefts });
    inverse.byLeft = this.byRight;
    inverse.byRight = this.byLeft;
    inverse[COUNT] = this[COUNT].inverse();
    return inverse;
  }

  /** An independent copy, which shares the lefts and rights themselves. O(n). */
  clone(): ManyToManyMap<L, R> {
    return new ManyToManyMap(this, this[OPTIONS]);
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
      // There is no need to detect a deleted Set: it was emptied first, so its iterator ends.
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
      value: Array.from(this.byLeft, ([left, rights]) => [left, Array.from(rights)]),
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
}
