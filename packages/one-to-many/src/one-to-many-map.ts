import {
  checkIterable,
  flatIterator,
  forEachPair,
  INSPECT,
  inspectEntries,
  normalizeKey,
  readGroups,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type NativeIterator,
} from '@relmap/core';

const NAME = 'OneToManyMap';

// Goes up when any map drops a Set that still has manys. Until it does, `forEach` need not look up
// whether the Set that it is reading is still there. In a field, it would spoil deep equality.
let groupsDropped = 0;

/**
 * A one-to-many relation: a "one" owns any number of "manys", and each many has a single owner.
 *
 * @example
 * ```ts
 * const rooms = new OneToManyMap([['hall', 'ada'], ['hall', 'bo']]);
 * rooms.getByOne('hall'); // => new Set(['ada', 'bo'])
 * rooms.getByMany('bo'); // => 'hall'
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `new OneToManyMap()` takes anything
export class OneToManyMap<O = any, M = any> {
  private readonly byOne = new Map<O, Set<M>>();
  private readonly byMany = new Map<M, O>();

  /** Sets each of `pairs` in turn. O(n). */
  constructor(pairs?: Iterable<readonly [O, M]> | null) {
    forEachPair(NAME, pairs ?? [], (one, many) => this.set(one, many));
  }

  /** Restores what `toJSON` wrote. O(n). */
  static fromJSON<O = unknown, M = unknown>(json: unknown): OneToManyMap<O, M> {
    const map = new OneToManyMap<O, M>();
    for (const [one, manys] of readGroups<O, M>(NAME, json)) map.setAll(one, manys);
    return map;
  }

  /** The number of ones. */
  sizeOne(): number {
    return this.byOne.size;
  }

  /** The number of manys, which is the number of pairs. */
  sizeMany(): number {
    return this.byMany.size;
  }

  /** A new Map from each one to its number of manys. O(ones). */
  count(): Map<O, number> {
    const counts = new Map<O, number>();
    for (const [one, manys] of this.byOne) counts.set(one, manys.size);
    return counts;
  }

  /**
   * Gives `many` to `one`, taking it from its former owner. An owner left with nothing goes.
   *
   * @example
   * ```ts
   * const teams = new OneToManyMap([['red', 'ada']]);
   * teams.set('blue', 'ada').hasByOne('red'); // => false
   * ```
   */
  set(one: O, many: M): this {
    const former = this.byMany.get(many) as O;
    const manys = this.byOne.get(one);
    const size = manys?.size;
    if (!manys) this.byOne.set(one, new Set<M>().add(many));
    else if (manys.add(many).size === size) return this;

    const pairCount = this.byMany.size;
    try {
      this.byMany.set(many, normalizeKey(one));
    } catch (error) {
      this.disown(one, many);
      throw error;
    }
    // The size tells a former owner `undefined` from no former owner, without another lookup.
    if (this.byMany.size === pairCount) this.disown(former, many);
    return this;
  }

  /** Gives each of `manys` to `one`. O(manys). */
  setAll(one: O, manys: Iterable<M>): this {
    // Read first: `manys` may be a view of this map.
    for (const many of [...checkIterable(NAME, manys)]) this.set(one, many);
    return this;
  }

  /** A live, read-only view of the manys of `one`, or `undefined`. */
  getByOne(one: O): ReadonlySet<M> | undefined {
    return this.byOne.get(one);
  }

  /** The owner of `many`, or `undefined`. */
  getByMany(many: M): O | undefined {
    return this.byMany.get(many);
  }

  /** Whether `one` owns `many`. */
  has(one: O, many: M): boolean {
    return this.byOne.get(one)?.has(many) ?? false;
  }

  /** Whether `one` owns anything. */
  hasByOne(one: O): boolean {
    return this.byOne.has(one);
  }

  /** Whether `many` has an owner. */
  hasByMany(many: M): boolean {
    return this.byMany.has(many);
  }

  /** Removes `one` with all its manys. Returns whether it was present. O(its manys). */
  deleteByOne(one: O): boolean {
    for (const many of this.byOne.get(one) ?? []) this.byMany.delete(many);
    groupsDropped++;
    return this.byOne.delete(one);
  }

  /** Removes `many`, and its owner if that is left with nothing. Returns whether it was present. */
  deleteByMany(many: M): boolean {
    const one = this.byMany.get(many) as O;
    const deleted = this.byMany.delete(many);
    if (deleted) this.disown(one, many);
    return deleted;
  }

  /** Removes every pair. */
  clear(): void {
    groupsDropped++;
    this.byOne.clear();
    this.byMany.clear();
  }

  /** A live, read-only view from each one to its manys. */
  getOneToMany(): ReadonlyMap<O, ReadonlySet<M>> {
    return this.byOne;
  }

  /** A live, read-only view from each many to its owner. */
  getManyToOne(): ReadonlyMap<M, O> {
    return this.byMany;
  }

  /** An independent copy in the same order, which shares the ones and manys themselves. O(n). */
  clone(): OneToManyMap<O, M> {
    const copy = new OneToManyMap<O, M>();
    for (const [one, manys] of this.byOne) copy.byOne.set(one, new Set(manys));
    for (const [many, one] of this.byMany) copy.byMany.set(many, one);
    return copy;
  }

  /** Iterates over the ones, in insertion order. */
  ones(): NativeIterator<O> {
    return this.byOne.keys();
  }

  /** Iterates over the manys, in insertion order. A many that moves keeps its place. */
  manys(): NativeIterator<M> {
    return this.byMany.keys();
  }

  /** Iterates over the `[one, many]` pairs, grouped by one. */
  [Symbol.iterator](): NativeIterator<[O, M]> {
    return flatIterator(
      this.byOne,
      (manys) => manys.values(),
      (one, many): [O, M] => [one, many],
    );
  }

  /** Calls `callback(many, one, map)` for each pair: value first, as Map does. O(n). */
  forEach(callback: (many: M, one: O, map: this) => void, thisArg?: unknown): void {
    const visit = withThis(callback, thisArg);
    for (const [one, manys] of this.byOne) {
      const before = groupsDropped;
      for (const many of manys) {
        if (groupsDropped !== before && this.byOne.get(one) !== manys) break;
        visit(many, one, this);
      }
    }
  }

  /** Each one with its manys, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'OneToManyMap', [O, M[]]> {
    return { dataType: NAME, value: Array.from(this.byOne, ([one, manys]) => [one, [...manys]]) };
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectEntries(NAME, this.byOne, '=>', args);
  }

  private disown(one: O, many: M): void {
    const manys = this.byOne.get(one) as Set<M>;
    manys.delete(many);
    if (manys.size === 0) this.byOne.delete(one);
  }
}
