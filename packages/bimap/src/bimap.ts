import {
  checkFunction,
  createMapIn,
  DATA_TYPE,
  forEachPair,
  hide,
  INSPECT,
  inspectEntries,
  LENIENT,
  mayCopy,
  OPTIONS,
  readJSON,
  readOptions,
  readOwnOptions,
  refuseCopy,
  storedKey,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type KeyStore,
  type NativeIterator,
} from '@relmap/core';

const NAME = 'BiMap';

/** It reads `side` before it changes `otherSide`, so a store that throws changes nothing. */
function deletePair<A, B>(side: Map<A, B>, otherSide: Map<B, A>, key: A): boolean {
  const partner = side.get(key) as B;
  return (partner !== undefined || side.has(key)) && otherSide.delete(partner) && side.delete(key);
}

/** The options of a {@link BiMap}. Without a store, a side compares as a native Map's keys do. */
export interface BiMapOptions<L, R> {
  /** Keeps the lefts, and so decides how they compare. */
  lefts?: KeyStore<L> | undefined;
  /** Keeps the rights, and so decides how they compare. */
  rights?: KeyStore<R> | undefined;
}

/**
 * A one-to-one map: each left has one right, each right has one left, and either finds the other.
 *
 * @example
 * ```ts
 * const ports = new BiMap([['http', 80]]);
 * ports.getByRight(80); // => 'http'
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `new BiMap()` takes anything
export class BiMap<L = any, R = any> {
  private byLeft: Map<L, R>;
  private byRight: Map<R, L>;
  /** @internal */
  declare private readonly [OPTIONS]?: BiMapOptions<L, R>;

  /** Sets each of `pairs` in turn. O(n). */
  constructor(pairs?: Iterable<readonly [L, R]> | null, options?: BiMapOptions<L, R> | null) {
    const { lefts, rights } = readOwnOptions(NAME, options, LENIENT, 'lefts', 'rights');
    this.byLeft = createMapIn(NAME, 'lefts', lefts);
    this.byRight = createMapIn(NAME, 'rights', rights);
    if (lefts || rights) hide(this, OPTIONS, { lefts, rights });
    forEachPair(NAME, pairs ?? [], (left, right) => this.set(left, right));
  }

  /** Restores what `toJSON` wrote. You can pass it to `map` and similar methods. O(n). */
  static fromJSON<L = unknown, R = unknown>(json: unknown): BiMap<L, R>;
  /** Restores what `toJSON` wrote, here or in the immutable BiMap. O(n). */
  static fromJSON<L = unknown, R = unknown>(
    json: unknown,
    options?: BiMapOptions<L, R> | null,
  ): BiMap<L, R>;
  static fromJSON<L, R>(json: unknown, options?: BiMapOptions<L, R> | null): BiMap<L, R> {
    return new BiMap(
      readJSON(NAME, json) as [L, R][],
      readOptions(NAME, options, LENIENT, 'lefts', 'rights'),
    );
  }

  /** The number of pairs. */
  size(): number {
    return this.byLeft.size;
  }

  /**
   * Pairs `left` with `right`, evicting whatever pair held either. A `left` that was present keeps
   * its place in the order.
   *
   * @example
   * ```ts
   * const seats = new BiMap([['ada', 1], ['bo', 2]]);
   * [...seats.set('ada', 2)]; // => [['ada', 2]]
   * ```
   */
  set(left: L, right: R): this {
    const { byLeft, byRight, [OPTIONS]: stores } = this;
    const hadLeft = byLeft.has(left);
    const hadRight = byRight.has(right);
    const oldRight = (hadLeft && byLeft.get(left)) as R;
    const oldLeft = (hadRight && byRight.get(right)) as L;
    // Both sides of this test are read from the map, which may hold a proxy of `right`.
    if (hadLeft && hadRight && Object.is(byLeft.get(oldLeft), oldRight)) return this;

    // Old pairs are evicted last, since putting one back after an error would change its place.
    byLeft.set(left, storedKey(stores?.rights, byRight, right));
    try {
      // A watcher of the size may already have removed the new pair.
      if (byLeft.has(left)) {
        byRight.set(right, storedKey(stores?.lefts, byLeft, left));
        if (mayCopy(stores?.lefts)) refuseCopy(NAME, byRight, byLeft.get(left) as R);
        if (mayCopy(stores?.rights)) refuseCopy(NAME, byLeft, byRight.get(right) as L);
      }
      if (hadLeft) byRight.delete(oldRight);
      if (hadRight) byLeft.delete(oldLeft);
    } catch (error) {
      if (hadLeft) byLeft.set(left, oldRight);
      else byLeft.delete(left);
      if (hadRight) byRight.set(right, oldLeft);
      else byRight.delete(right);
      if (hadLeft) byRight.set(oldRight, storedKey(stores?.lefts, byLeft, left));
      throw error;
    }
    return this;
  }

  /** Like `set`, unless that would evict a pair. Returns whether the pair is now present. */
  trySet(left: L, right: R): boolean {
    const { byLeft, byRight } = this;
    const hadLeft = byLeft.has(left);
    const hadRight = byRight.has(right);
    if (!hadLeft && !hadRight) {
      this.set(left, right);
      return true;
    }
    return hadLeft && hadRight && Object.is(byLeft.get(byRight.get(right) as L), byLeft.get(left));
  }

  /** The right of `left`, or `undefined`. */
  getByLeft(left: L): R | undefined {
    return this.byLeft.get(left);
  }

  /** The left of `right`, or `undefined`. */
  getByRight(right: R): L | undefined {
    return this.byRight.get(right);
  }

  /** Whether a pair has this `left`. */
  hasByLeft(left: L): boolean {
    return this.byLeft.has(left);
  }

  /** Whether a pair has this `right`. */
  hasByRight(right: R): boolean {
    return this.byRight.has(right);
  }

  /** Removes the pair of `left`. Returns whether there was one. */
  deleteByLeft(left: L): boolean {
    return deletePair(this.byLeft, this.byRight, left);
  }

  /** Removes the pair of `right`. Returns whether there was one. */
  deleteByRight(right: R): boolean {
    return deletePair(this.byRight, this.byLeft, right);
  }

  /** Removes every pair. */
  clear(): void {
    this.byLeft.clear();
    this.byRight.clear();
  }

  /** A live, read-only view from left to right. */
  getLeftToRight(): ReadonlyMap<L, R> {
    return this.byLeft;
  }

  /** A live, read-only view from right to left. */
  getRightToLeft(): ReadonlyMap<R, L> {
    return this.byRight;
  }

  /** A live, writable BiMap over the same data, with the sides swapped. */
  inverse(): BiMap<R, L> {
    const inverse = new BiMap<R, L>(null, {
      lefts: this[OPTIONS]?.rights,
      rights: this[OPTIONS]?.lefts,
    });
    inverse.byLeft = this.byRight;
    inverse.byRight = this.byLeft;
    return inverse;
  }

  /** An independent copy, which shares the lefts and rights themselves. O(n). */
  clone(): BiMap<L, R> {
    return new BiMap(this, this[OPTIONS]);
  }

  /** Iterates over the lefts, in insertion order. */
  lefts(): NativeIterator<L> {
    return this.byLeft.keys();
  }

  /** Iterates over the rights, in the order of their lefts. */
  rights(): NativeIterator<R> {
    return this.byLeft.values();
  }

  /** Iterates over the `[left, right]` pairs. */
  entries(): NativeIterator<[L, R]> {
    return this.byLeft.entries();
  }

  /** Iterates over the `[left, right]` pairs. */
  [Symbol.iterator](): NativeIterator<[L, R]> {
    return this.byLeft.entries();
  }

  /** Calls `callback(right, left, map)` for each pair: value first, as Map does. O(n). */
  forEach(callback: (right: R, left: L, map: this) => void, thisArg?: unknown): void {
    const visit = withThis(checkFunction(NAME, callback), thisArg);
    for (const entry of this.byLeft) visit(entry[1], entry[0], this);
  }

  /** The pairs, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'BiMap', [L, R]> {
    return { dataType: NAME, value: Array.from(this) };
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
