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
  refuseCopy,
  removeEach,
  storedKey,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type KeyStore,
  type NativeIterator,
} from '@relmap/core';

const NAME = 'OneToManyMap';

// This goes up when any map drops a Set that still has manys. While it stays the same, `forEach`
// need not check that its current Set is still in the map. As a field it would spoil deep equality.
let groupsDropped = 0;

function pairsIn<O, M>(byOne: Map<O, Set<M>>): NativeIterator<[O, M]> {
  return flatIterator(
    byOne,
    (manys) => manys.values(),
    (one, many): [O, M] => [one, many],
  );
}

/** The options of a {@link OneToManyMap}. A side with no store compares as a Map's keys do. */
export interface OneToManyMapOptions<O, M> {
  /** Keeps the ones, and so decides how they compare. */
  ones?: KeyStore<O> | undefined;
  /** Keeps the manys, and so decides how they compare. */
  manys?: KeyStore<M> | undefined;
}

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
  private readonly byOne: Map<O, Set<M>>;
  private readonly byMany: Map<M, O>;
  /** @internal */
  declare private readonly [OPTIONS]?: OneToManyMapOptions<O, M>;

  /** Sets each of `pairs` in turn. O(n). */
  constructor(
    pairs?: Iterable<readonly [O, M]> | null,
    options?: OneToManyMapOptions<O, M> | null,
  ) {
    const { ones, manys } = readOwnOptions(NAME, options, LENIENT, 'ones', 'manys');
    this.byOne = createMapIn(NAME, 'ones', ones);
    this.byMany = createMapIn(NAME, 'manys', manys);
    if (ones || manys) hide(this, OPTIONS, { ones, manys });
    forEachPair(NAME, pairs ?? [], (one, many) => this.set(one, many));
  }

  /** Restores what `toJSON` wrote. You can pass it to `map` and similar methods. O(n). */
  static fromJSON<O = unknown, M = unknown>(json: unknown): OneToManyMap<O, M>;
  /** Restores what `toJSON` wrote. O(n). */
  static fromJSON<O = unknown, M = unknown>(
    json: unknown,
    options?: OneToManyMapOptions<O, M> | null,
  ): OneToManyMap<O, M>;
  static fromJSON<O, M>(
    json: unknown,
    options?: OneToManyMapOptions<O, M> | null,
  ): OneToManyMap<O, M> {
    const map = new OneToManyMap<O, M>(null, readOptions(NAME, options, LENIENT, 'ones', 'manys'));
    forEachPair(NAME, readGroups<O, M>(NAME, json), (one, manys) => map.setAll(one, manys));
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
    const counts = createMapIn<O, number>(NAME, 'ones', this[OPTIONS]?.ones);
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
    const { byOne, byMany, [OPTIONS]: stores } = this;
    const former = byMany.get(many) as O;
    const hadOwner = former !== undefined || byMany.has(many);
    const manys = byOne.get(one) ?? putContainer(byOne, one, createSetIn(stores?.manys));
    // A watcher may already have removed `one` again.
    if (!(manys as Set<M> | undefined)) return this;
    const { size } = manys;
    try {
      if (manys.add(storedKey(stores?.manys, byMany, many)).size === size) return this;
      if (mayCopy(stores?.ones) || mayCopy(stores?.manys)) refuseAddedCopy(NAME, manys, many);
      byMany.set(many, storedKey(stores?.ones, byOne, one));
      if (mayCopy(stores?.manys)) refuseCopy(NAME, byOne, byMany.get(many) as O);
      if (hadOwner) this.disown(former, many);
    } catch (error) {
      // `many` is taken out of the Set only if this call put it there.
      if (size === 0 || manys.size > size) this.disown(one, many);
      if (hadOwner) byMany.set(many, former);
      else byMany.delete(many);
      throw error;
    }
    return this;
  }

  /** Gives each of `manys` to `one`. O(manys). */
  setAll(one: O, manys: Iterable<M>): this {
    // `manys` is copied before any change, since it may be a view of this map.
    const distinct = createSetIn(this[OPTIONS]?.manys);
    for (const many of checkIterable(NAME, manys)) refuseAddedCopy(NAME, distinct.add(many), many);
    for (const many of distinct) this.set(one, many);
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
    const { byOne, byMany } = this;
    const manys = byOne.get(one);
    if (!manys) return false;
    // A watcher may run between two removals, and give a many to another one, or replace `manys`.
    removeEach(
      manys,
      (many) => byOne.get(byMany.get(many) as O) === manys && byMany.delete(many),
      (many) => byMany.set(many, storedKey(this[OPTIONS]?.ones, byOne, one)),
    );
    groupsDropped++;
    return byOne.get(one) !== manys || byOne.delete(one);
  }

  /** Removes `many`, and its owner if that is left with nothing. Returns whether it was present. */
  deleteByMany(many: M): boolean {
    const one = this.byMany.get(many) as O;
    if (one === undefined && !this.byMany.has(many)) return false;
    this.disown(one, many);
    return this.byMany.delete(many);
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
    const copy = new OneToManyMap(pairsIn(this.byOne), this[OPTIONS]);
    // `byMany` is filled again, since its order differs from that of the pairs in `byOne`.
    copy.byMany.clear();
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
    return pairsIn(this.byOne);
  }

  /** Iterates over the `[one, many]` pairs, grouped by one. */
  entries(): NativeIterator<[O, M]> {
    return pairsIn(this.byOne);
  }

  /** Calls `callback(many, one, map)` for each pair: value first, as Map does. O(n). */
  forEach(callback: (many: M, one: O, map: this) => void, thisArg?: unknown): void {
    const visit = withThis(checkFunction(NAME, callback), thisArg);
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
    return {
      dataType: NAME,
      value: Array.from(this.byOne, ([one, manys]) => [one, Array.from(manys)]),
    };
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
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
