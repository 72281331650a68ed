import {
  checkIterable,
  createMapIn,
  DATA_TYPE,
  flatIterator,
  followArray,
  forEachItem,
  forEachPair,
  HAS_KEYED_ENTRIES,
  hide,
  INSPECT,
  inspectEntries,
  MapDecorator,
  noteShift,
  OPTIONS,
  putArray,
  readGroups,
  removeIndex,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type NativeIterator,
} from '@relmap/core';
import { asEntryCallback, asValueCallback, checked } from './callbacks.js';
import {
  factoryOptions,
  isOfStore,
  NAME,
  optionsFor,
  storeIn,
  type ArrayMapOptions,
  type FactoryOptions,
  type MappingOptions,
} from './options.js';
import type {
  EntryCallback,
  KeyCallback,
  KeyValue,
  KeyValues,
  ROKeyValue,
  ROKeyValues,
  TupleCallback,
  ValueCallback,
} from './types.js';

function checkArray(values: unknown, index: number): void {
  if (!Array.isArray(values)) throw new TypeError(`${NAME}: entry ${index} has no array`);
}

function isIndexIn({ length }: unknown[], index: number): boolean {
  return Number.isInteger(index) && index >= -length && index < length;
}

/** `mapEntries` for a `callback` that keeps the keys, and so their store. */
function mapArrays<K, V, U>(
  map: ArrayMap<K, V>,
  callback: EntryCallback<K, V, ROKeyValues<K, U>>,
): ArrayMap<K, U> {
  return map.mapEntries(callback, undefined, map[OPTIONS]);
}

/**
 * A Map of arrays, with the methods of Array. An "entry" is a key with its array, and a "tuple" is
 * a key with one value. In costs, k is the number of keys and n the number of values.
 *
 * The map and its arrays may be shared with the caller, so nothing about them is cached.
 *
 * @example
 * ```ts
 * const byLength = ArrayMap.groupBy(['oak', 'pine', 'elm'], 'length');
 * byLength.sortValues().get(3); // => ['elm', 'oak']
 * ```
 */
export class ArrayMap<K, V> extends MapDecorator<K, V[]> {
  /** @internal */
  declare private readonly [OPTIONS]?: ArrayMapOptions<K>;

  /**
   * Wraps `map` without copying it: a change to either shows in both. If `options.keys` could not
   * have made that Map, it copies `map` into one of its own instead. O(k), to check it.
   */
  constructor(map?: Map<K, V[]> | null, options?: ArrayMapOptions<K> | null) {
    const keys = storeIn(options);
    const own = createMapIn<K, V[]>(NAME, 'keys', keys);
    const wraps = map != null && (!keys || isOfStore(map, keys, own));
    super(wraps ? map : own);
    // Maps that are derived from this map compare their keys as the wrapped Map does.
    if (keys) hide(this, OPTIONS, { keys: (wraps && keys['relmap.storeOf']?.(map)) || keys });
    // The tag is checked, since `instanceof` would refuse a Map from another realm.
    else if (this.map[Symbol.toStringTag] !== 'Map') {
      throw new TypeError(`${NAME}: the source is not a Map, and no keys option makes its kind`);
    }
    forEachPair(NAME, map ?? [], (key, values, index) => {
      checkArray(values, index);
      if (!wraps) this.pushAll(key, values);
    });
  }

  /** Groups `values` by one of their properties. O(n). */
  static groupBy<P extends keyof V, V>(
    values: Iterable<V>,
    by: P,
    options?: MappingOptions<V[P]>,
  ): ArrayMap<V[P], V>;
  /** Groups `values` by the key that `by` gives each. O(n). */
  static groupBy<K, V>(
    values: Iterable<V>,
    by: (value: V) => K,
    options?: MappingOptions<K>,
  ): ArrayMap<K, V>;
  static groupBy<V>(
    values: Iterable<V>,
    by: keyof V | ((value: V) => unknown),
    options?: MappingOptions<unknown>,
  ): ArrayMap<unknown, V> {
    if (!['function', 'string', 'number', 'symbol'].includes(typeof by)) {
      throw new TypeError(`${NAME}: groupBy needs a function or a property name`);
    }
    const groups = new ArrayMap<unknown, V>(null, options as ArrayMapOptions<unknown>);
    const keyOf = typeof by === 'function' ? by : (value: V): unknown => value[by];
    forEachItem(NAME, values, (value) => {
      groups.append(keyOf(value), value);
    });
    return groups;
  }

  /** Copies `map` and its arrays. O(n). */
  static fromMap<K, V, Caller = unknown>(
    this: Caller,
    map: ReadonlyMap<K, readonly V[]>,
    options?: FactoryOptions<K, Caller>,
  ): ArrayMap<K, V> {
    return ArrayMap.fromEntries<K, V>(map, options);
  }

  /** Wraps `map` without copying it, as the constructor does. O(k). */
  static fromMapByRef<K, V, Caller = unknown>(
    this: Caller,
    map: Map<K, V[]>,
    options?: FactoryOptions<K, Caller>,
  ): ArrayMap<K, V> {
    return new ArrayMap(map, factoryOptions<K>(options));
  }

  /** Copies `[key, values]` entries, joining the arrays of a repeated key. O(n). */
  static fromEntries<K, V, Caller = unknown>(
    this: Caller,
    entries: Iterable<ROKeyValues<K, V>>,
    options?: FactoryOptions<K, Caller>,
  ): ArrayMap<K, V> {
    const result = new ArrayMap<K, V>(null, factoryOptions(options));
    forEachPair(NAME, entries, (key, values, index) => {
      checkArray(values, index);
      result.pushAll(key, values);
    });
    return result;
  }

  /** Groups `[key, value]` tuples by their key. O(n). */
  static fromTuples<K, V, Caller = unknown>(
    this: Caller,
    tuples: Iterable<ROKeyValue<K, V>>,
    options?: FactoryOptions<K, Caller>,
  ): ArrayMap<K, V> {
    const result = new ArrayMap<K, V>(null, factoryOptions(options));
    forEachPair(NAME, tuples, (key, value) => {
      result.append(key, value);
    });
    return result;
  }

  /** Restores what `toJSON` wrote. You can pass it to `map` and similar methods. O(n). */
  static fromJSON<K = unknown, V = unknown>(json: unknown): ArrayMap<K, V>;
  /** Restores what `toJSON` wrote. O(n). */
  static fromJSON<K = unknown, V = unknown>(
    json: unknown,
    options?: ArrayMapOptions<K> | null,
  ): ArrayMap<K, V>;
  static fromJSON<K, V>(json: unknown, options?: ArrayMapOptions<K> | null): ArrayMap<K, V> {
    return ArrayMap.fromEntries(readGroups<K, V>(NAME, json), options);
  }

  /** The live array of `key`, or `undefined`. */
  get(key: K): V[] | undefined {
    return this.map.get(key);
  }

  /** Makes `values` itself, not a copy, the array of `key`. */
  set(key: K, values: V[]): void {
    if (!Array.isArray(values)) throw new TypeError(`${NAME}: set needs an array`);
    this.map.set(key, values);
  }

  /** The length of the array of `key`, or `undefined`. */
  length(key: K): number | undefined {
    return this.get(key)?.length;
  }

  /** The number of values under all keys. O(k). */
  valueCount(): number {
    let total = 0;
    for (const values of this.arrays()) total += values.length;
    return total;
  }

  /** Whether `key` has a value at `index`. A negative index counts from the end. */
  hasAt(key: K, index: number): boolean {
    return isIndexIn(this.get(key) ?? [], index);
  }

  /** The value of `key` at `index`, or `undefined`. A negative index counts from the end. */
  getAt(key: K, index: number): V | undefined {
    return Number.isInteger(index) ? this.get(key)?.at(index) : undefined;
  }

  /**
   * Replaces the value of `key` at `index`, or appends when `index` is the length. A negative
   * index counts from the end. A missing key or any other index gets a `RangeError`.
   */
  setAt(key: K, index: number, value: V): void {
    const values = this.get(key);
    if (!values) throw new RangeError(`${NAME}: setAt needs a key that is present`);
    const { length } = values;
    if (!Number.isInteger(index) || Math.abs(index) > length) {
      throw new RangeError(`${NAME}: the index is not an integer from ${-length} to ${length}`);
    }
    values[index < 0 ? index + length : index] = value;
  }

  /** Removes and returns the value of `key` at `index`, if there is one. O(its values). */
  removeAt(key: K, index: number): V | undefined {
    const values = this.get(key);
    if (!values || !isIndexIn(values, index)) return undefined;
    return removeIndex(values, index < 0 ? index + values.length : index);
  }

  /** Appends `values`, adding `key` if need be. Returns how many went in. O(values). */
  push(key: K, ...values: V[]): number {
    if (values.length !== 1) return this.pushAll(key, values);
    this.append(key, values[0]);
    return 1;
  }

  /** Like `push`, for any iterable of any length. O(values). */
  pushAll(key: K, values: Iterable<V>): number {
    // `values` is copied before any change, since it may be a view of this map.
    const added = Array.from(checkIterable(NAME, values));
    const present = this.get(key);
    if (present) for (const value of added) present.push(value);
    else putArray(this.map, key, added);
    return added.length;
  }

  /** Prepends `values`, adding `key` if need be. Returns how many went in. O(its values). */
  unshift(key: K, ...values: V[]): number {
    const count = values.length;
    this.pushAll(key, []);
    const present = this.get(key) ?? [];
    // The values go in 1,000 at a time, since spreading all of them could overflow the stack.
    while (values.length > 0) present.unshift(...values.splice(-1000));
    noteShift(present, 0, count);
    return count;
  }

  /** Removes and returns the last value of `key`. The key stays, even with no values. */
  pop(key: K): V | undefined {
    const values = this.get(key);
    if (values?.length) noteShift(values, values.length - 1, -1);
    return values?.pop();
  }

  /** Like `pop`, and removes a key that is left with no values. */
  popVacuum(key: K): V | undefined {
    const value = this.pop(key);
    this.vacuumKey(key);
    return value;
  }

  /** Removes and returns the first value of `key`. The key stays. O(its values). */
  shift(key: K): V | undefined {
    const values = this.get(key);
    if (values?.length) noteShift(values, 0, -1);
    return values?.shift();
  }

  /** Like `shift`, and removes a key that is left with no values. O(its values). */
  shiftVacuum(key: K): V | undefined {
    const value = this.shift(key);
    this.vacuumKey(key);
    return value;
  }

  /** Removes every key that has no values. O(k). */
  vacuum(): this {
    for (const key of this.keys()) this.vacuumKey(key);
    return this;
  }

  /** A new array: the values of `key`, then those of `arrays`. The map is unchanged. O(result). */
  concat(key: K, ...arrays: readonly ConcatArray<V>[]): V[] {
    return (this.get(key) ?? []).concat(...arrays);
  }

  /** Whether `key` has `value`, as Array's `includes` sees it. O(its values). */
  includes(key: K, value: V): boolean {
    return this.get(key)?.includes(value) ?? false;
  }

  /** The first index of `value` under `key`, or -1. O(its values). */
  indexOf(key: K, value: V, fromIndex?: number): number {
    return this.get(key)?.indexOf(value, fromIndex ?? 0) ?? -1;
  }

  /** The last index of `value` under `key`, or -1. O(its values). */
  lastIndexOf(key: K, value: V, fromIndex?: number): number {
    return this.get(key)?.lastIndexOf(value, fromIndex ?? -1) ?? -1;
  }

  /** Whether every entry passes, narrowing the values. O(k). */
  everyEntry<U extends V, L extends K = K>(
    predicate: (
      entry: KeyValues<K, V>,
      entryIndex: number,
      entries: KeyValues<K, V>[],
    ) => entry is KeyValues<L, U>,
    thisArg?: unknown,
  ): this is ArrayMap<L, U>;
  /** Whether every entry passes. O(k). */
  everyEntry(predicate: EntryCallback<K, V, unknown>, thisArg?: unknown): boolean;
  everyEntry(predicate: EntryCallback<K, V, unknown>, thisArg?: unknown): boolean {
    return Array.from(this).every(checked(predicate), thisArg);
  }

  /** Whether every key passes, narrowing the keys. O(k). */
  everyKey<L extends K>(
    predicate: (key: K, values: V[], entryIndex: number, entries: KeyValues<K, V>[]) => key is L,
    thisArg?: unknown,
  ): this is ArrayMap<L, V>;
  /** Whether every key passes. O(k). */
  everyKey(predicate: KeyCallback<K, V, unknown>, thisArg?: unknown): boolean;
  everyKey(predicate: KeyCallback<K, V, unknown>, thisArg?: unknown): boolean {
    return this.everyEntry(asEntryCallback(predicate, thisArg));
  }

  /** Whether every value passes, narrowing the values. O(n). */
  everyValue<U extends V>(
    predicate: (
      value: V,
      key: K,
      entryIndex: number,
      valueIndex: number,
      entries: KeyValues<K, V>[],
    ) => value is U,
    thisArg?: unknown,
  ): this is ArrayMap<K, U>;
  /** Whether every value passes. O(n). */
  everyValue(predicate: ValueCallback<K, V, unknown>, thisArg?: unknown): boolean;
  everyValue(predicate: ValueCallback<K, V, unknown>, thisArg?: unknown): boolean {
    checked(predicate);
    return !this.someValue((...args) => !predicate.apply(thisArg, args));
  }

  /** Whether every tuple passes, narrowing the values. O(n). */
  everyTuple<U extends V, L extends K = K>(
    predicate: (
      tuple: KeyValue<K, V>,
      entryIndex: number,
      valueIndex: number,
      entries: KeyValues<K, V>[],
    ) => tuple is KeyValue<L, U>,
    thisArg?: unknown,
  ): this is ArrayMap<L, U>;
  /** Whether every tuple passes. O(n). */
  everyTuple(predicate: TupleCallback<K, V, unknown>, thisArg?: unknown): boolean;
  everyTuple(predicate: TupleCallback<K, V, unknown>, thisArg?: unknown): boolean {
    return this.everyValue(asValueCallback(predicate, thisArg));
  }

  /** Whether any entry passes. O(k). */
  someEntry(predicate: EntryCallback<K, V, unknown>, thisArg?: unknown): boolean {
    return Array.from(this).some(checked(predicate), thisArg);
  }

  /** Whether any key passes. O(k). */
  someKey(predicate: KeyCallback<K, V, unknown>, thisArg?: unknown): boolean {
    return this.someEntry(asEntryCallback(predicate, thisArg));
  }

  /** Whether any value passes. O(n). */
  someValue(predicate: ValueCallback<K, V, unknown>, thisArg?: unknown): boolean {
    checked(predicate);
    return this.someEntry(([key, values], entryIndex, entries) =>
      values.some((value, valueIndex) =>
        predicate.call(thisArg, value, key, entryIndex, valueIndex, entries),
      ),
    );
  }

  /** Whether any tuple passes. O(n). */
  someTuple(predicate: TupleCallback<K, V, unknown>, thisArg?: unknown): boolean {
    return this.someValue(asValueCallback(predicate, thisArg));
  }

  /** A new map of the entries that `callback` returns, joining those with one key. O(n). */
  mapEntries<L, U>(
    callback: EntryCallback<K, V, ROKeyValues<L, U>>,
    thisArg?: unknown,
    options?: MappingOptions<L>,
  ): ArrayMap<L, U> {
    return ArrayMap.fromEntries(
      Array.from(this).map(checked(callback), thisArg),
      optionsFor(thisArg, options),
    );
  }

  /** A new map under the keys that `callback` returns, joining arrays with one key. O(n). */
  mapKeys<L>(
    callback: KeyCallback<K, V, L>,
    thisArg?: unknown,
    options?: MappingOptions<L>,
  ): ArrayMap<L, V> {
    const keyOf = asEntryCallback(callback, thisArg);
    return this.mapEntries(
      (entry, ...rest) => [keyOf(entry, ...rest), entry[1]],
      undefined,
      optionsFor(thisArg, options),
    );
  }

  /** A new map of the values that `callback` returns. It keeps keys with no values. O(n). */
  mapValues<U>(callback: ValueCallback<K, V, U>, thisArg?: unknown): ArrayMap<K, U> {
    checked(callback);
    return mapArrays(this, ([key, values], entryIndex, entries) => [
      key,
      values.map((value, valueIndex) =>
        callback.call(thisArg, value, key, entryIndex, valueIndex, entries),
      ),
    ]);
  }

  /** A new map of the tuples that `callback` returns, grouped by their key. O(n). */
  mapTuples<L, U>(
    callback: TupleCallback<K, V, ROKeyValue<L, U>>,
    thisArg?: unknown,
    options?: MappingOptions<L>,
  ): ArrayMap<L, U> {
    return ArrayMap.fromTuples(
      this.mapValues(asValueCallback(callback, thisArg)).values(),
      optionsFor(thisArg, options),
    );
  }

  /** A new map of the entries that pass, narrowing the values. O(n). */
  filterEntries<U extends V, L extends K = K>(
    predicate: (
      entry: KeyValues<K, V>,
      entryIndex: number,
      entries: KeyValues<K, V>[],
    ) => entry is KeyValues<L, U>,
    thisArg?: unknown,
  ): ArrayMap<L, U>;
  /** A new map of the entries that pass. O(n). */
  filterEntries(predicate: EntryCallback<K, V, unknown>, thisArg?: unknown): ArrayMap<K, V>;
  filterEntries(predicate: EntryCallback<K, V, unknown>, thisArg?: unknown): ArrayMap<K, V> {
    return ArrayMap.fromEntries(
      Array.from(this).filter(checked(predicate), thisArg),
      this[OPTIONS],
    );
  }

  /** A new map of the keys that pass, narrowing the keys. O(n). */
  filterKeys<L extends K>(
    predicate: (key: K, values: V[], entryIndex: number, entries: KeyValues<K, V>[]) => key is L,
    thisArg?: unknown,
  ): ArrayMap<L, V>;
  /** A new map of the keys that pass. O(n). */
  filterKeys(predicate: KeyCallback<K, V, unknown>, thisArg?: unknown): ArrayMap<K, V>;
  filterKeys(predicate: KeyCallback<K, V, unknown>, thisArg?: unknown): ArrayMap<K, V> {
    return this.filterEntries(asEntryCallback(predicate, thisArg));
  }

  /** A new map of the values that pass, narrowed, without keys left with nothing. O(n). */
  filterValues<U extends V>(
    predicate: (
      value: V,
      key: K,
      entryIndex: number,
      valueIndex: number,
      entries: KeyValues<K, V>[],
    ) => value is U,
    thisArg?: unknown,
  ): ArrayMap<K, U>;
  /** A new map of the values that pass, without keys left with nothing. O(n). */
  filterValues(predicate: ValueCallback<K, V, unknown>, thisArg?: unknown): ArrayMap<K, V>;
  filterValues(predicate: ValueCallback<K, V, unknown>, thisArg?: unknown): ArrayMap<K, V> {
    checked(predicate);
    return mapArrays(this, ([key, values], entryIndex, entries) => [
      key,
      values.filter((value, valueIndex) =>
        predicate.call(thisArg, value, key, entryIndex, valueIndex, entries),
      ),
    ]).vacuum();
  }

  /** A new map of the tuples that pass, narrowed, without keys left with nothing. O(n). */
  filterTuples<U extends V, L extends K = K>(
    predicate: (
      tuple: KeyValue<K, V>,
      entryIndex: number,
      valueIndex: number,
      entries: KeyValues<K, V>[],
    ) => tuple is KeyValue<L, U>,
    thisArg?: unknown,
  ): ArrayMap<L, U>;
  /** A new map of the tuples that pass, without keys left with nothing. O(n). */
  filterTuples(predicate: TupleCallback<K, V, unknown>, thisArg?: unknown): ArrayMap<K, V>;
  filterTuples(predicate: TupleCallback<K, V, unknown>, thisArg?: unknown): ArrayMap<K, V> {
    return this.filterValues(asValueCallback(predicate, thisArg));
  }

  /** A new map with each array reversed. O(n). */
  reverseValues(): ArrayMap<K, V> {
    return this.clone().reverseValuesMut();
  }

  /** Reverses each array in place. O(n). */
  reverseValuesMut(): this {
    // Two keys may share one array, which must be reversed only once.
    for (const values of new Set(this.arrays())) values.reverse();
    return this;
  }

  /** A new map with the keys in reverse order. O(n). */
  reverseKeys(): ArrayMap<K, V> {
    return this.clone().reverseKeysMut();
  }

  /** Reverses the order of the keys, in the same Map. O(k). */
  reverseKeysMut(): this {
    return this.reorder(Array.from(this).reverse());
  }

  /** A new map with each array sorted: stably, and by default as Array's `sort`. O(n log n). */
  sortValues(compare?: (a: V, b: V, key: K) => number, thisArg?: unknown): ArrayMap<K, V> {
    return this.clone().sortValuesMut(compare, thisArg);
  }

  /** Sorts each array in place. O(n log n). */
  sortValuesMut(compare?: (a: V, b: V, key: K) => number, thisArg?: unknown): this {
    if (compare !== undefined) checked(compare);
    for (const [key, values] of this) {
      values.sort(compare && ((a, b) => compare.call(thisArg, a, b, key)));
    }
    return this;
  }

  /** A new map with the keys sorted: stably, and by default as Array's `sort`. O(n + k log k). */
  sortKeys(
    compare?: (a: K, b: K, aValues: V[], bValues: V[]) => number,
    thisArg?: unknown,
  ): ArrayMap<K, V> {
    return this.clone().sortKeysMut(compare, thisArg);
  }

  /** Sorts the keys, in the same Map. O(k log k). */
  sortKeysMut(
    compare?: (a: K, b: K, aValues: V[], bValues: V[]) => number,
    thisArg?: unknown,
  ): this {
    if (compare !== undefined) checked(compare);
    // Like Array's `sort`, this puts the key `undefined` last and never passes it to `compare`.
    const arrayOf = (key: K): V[] => this.get(key) as V[];
    const keys = this.toKeys().sort(
      compare && ((a, b) => compare.call(thisArg, a, b, arrayOf(a), arrayOf(b))),
    );
    return this.reorder(keys.map((key) => [key, arrayOf(key)]));
  }

  /** Iterates over each key with its live array. */
  entries(): NativeIterator<KeyValues<K, V>> {
    return this.map.entries();
  }

  /** Iterates over each key with its live array. */
  [Symbol.iterator](): NativeIterator<KeyValues<K, V>> {
    return this.entries();
  }

  /** Iterates over the live arrays. */
  arrays(): NativeIterator<V[]> {
    return this.map.values();
  }

  /** Iterates over every `[key, value]` tuple. */
  tuples(): NativeIterator<KeyValue<K, V>> {
    return this.flatten((key, value) => [key, value]);
  }

  /** Iterates over every value. */
  values(): NativeIterator<V> {
    return this.flatten((_key, value) => value);
  }

  /** Calls `callback(values, key, map)` for each key, with its live array. O(k). */
  forEach(callback: (values: V[], key: K, map: this) => void, thisArg?: unknown): void {
    const visit = withThis(checked(callback), thisArg);
    this.map.forEach((values, key) => {
      visit(values, key, this);
    });
  }

  /** Each key with a copy of its array. O(n). */
  toEntries(): KeyValues<K, V>[] {
    return Array.from(this, ([key, values]) => [key, [...values]]);
  }

  /** Every `[key, value]` tuple. O(n). */
  toTuples(): KeyValue<K, V>[] {
    return Array.from(this.tuples());
  }

  /** The keys. O(k). */
  toKeys(): K[] {
    return Array.from(this.keys());
  }

  /** A copy of each array. O(n). */
  toArrays(): V[][] {
    return Array.from(this.arrays(), (values) => [...values]);
  }

  /** Every value. O(n). */
  toValues(): V[] {
    return Array.from(this.values());
  }

  /** A new Map of the same store, with a copy of each array. O(n). */
  toMap(): Map<K, V[]> {
    const copy = createMapIn<K, V[]>(NAME, 'keys', this[OPTIONS]?.keys);
    for (const [key, values] of this.toEntries()) copy.set(key, values);
    return copy;
  }

  /** The wrapped Map itself. */
  getMapRef(): Map<K, V[]> {
    return this.map;
  }

  /** A copy with its own arrays, which shares the keys and values themselves. O(n). */
  clone(): ArrayMap<K, V> {
    return ArrayMap.fromEntries(this, this[OPTIONS]);
  }

  /** The entries, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'ArrayMap', KeyValues<K, V>> {
    return { dataType: NAME, value: this.toEntries() };
  }

  /** @internal */
  get [HAS_KEYED_ENTRIES](): boolean {
    return true;
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectEntries(NAME, this, '=>', args);
  }

  private append(key: K, value: V): void {
    const values = this.map.get(key);
    if (values) values.push(value);
    else putArray(this.map, key, [value]);
  }

  private vacuumKey(key: K): void {
    if (this.length(key) === 0) this.delete(key);
  }

  private reorder(entries: KeyValues<K, V>[]): this {
    if (this[OPTIONS]?.keys?.sortsKeys)
      throw new TypeError(`${NAME}: its key store decides the order of the keys`);
    this.clear();
    for (const [key, values] of entries) this.map.set(key, values);
    return this;
  }

  private flatten<T>(pick: (key: K, value: V) => T): NativeIterator<T> {
    return flatIterator(this.map, followArray, pick);
  }
}
