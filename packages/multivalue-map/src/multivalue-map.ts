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
  MapDecorator,
  mapIterator,
  readGroups,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type KeyStore,
  type NativeIterator,
} from '@relmap/core';
import { ArrayCollection, SetCollection, type Collection } from './collection.js';
import {
  backedBy,
  collectionOf,
  contentsOf,
  copyOf,
  indexIn,
  isBare,
  liveContentsOf,
  removeFrom,
  sizeOf,
} from './group.js';

const NAME = 'MultiValueMap';

/** The options of a {@link MultiValueMap}. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- without arguments it fits any map
export interface MultiValueMapOptions<K = any, V = any> {
  /** Keeps the keys, and so decides how they compare. By default they compare as in a native Map. */
  keys?: KeyStore<K> | undefined;
  /** Keeps each key's values, once each, in a Set of this store. It excludes `valueType`. */
  values?: KeyStore<V> | undefined;
  /** The class that holds each key's values. The default is {@link ArrayCollection}. */
  valueType?: (new () => Collection) | undefined;
}

/**
 * A Map with many values for each key. It ignores `null` and `undefined` values, and a key goes
 * with its last value.
 *
 * @example
 * ```ts
 * const tags = new MultiValueMap<string, string>();
 * tags.set('fern', 'green').set('fern', 'shade');
 * tags.get('fern'); // => ['green', 'shade']
 * ```
 */
export class MultiValueMap<K, V> extends MapDecorator<K, V[] | Collection<V>> {
  private valueType: new () => Collection;
  declare private readonly stores?: MultiValueMapOptions<K, V>;

  /** Adds each `[key, values]` pair: an array is a list of values, anything else is one. O(n). */
  constructor(
    entries?: Iterable<
      readonly [K, readonly (V | null | undefined)[] | V | null | undefined]
    > | null,
    options?: MultiValueMapOptions<K, V> | null,
  ) {
    checkOptions(NAME, options, 'keys', 'values', 'valueType');
    const { keys, values, valueType } = options ?? {};
    super(createMapIn(NAME, 'keys', keys));
    if (values != null) {
      createMapIn(NAME, 'values', values);
      if (valueType) throw new TypeError(`${NAME}: values excludes valueType`);
    }
    if (keys || values) hide(this, 'stores', { keys, values });
    this.valueType = valueType ?? (values ? SetCollection : ArrayCollection);
    // By shape, so that a Collection from another copy of this package passes.
    if (!(this.valueType.prototype as Partial<Collection> | undefined)?.setValue) {
      throw new TypeError(`${NAME}: valueType is not a Collection class`);
    }
    forEachPair(NAME, entries ?? [], (key, values) =>
      Array.isArray(values) ? this.setAll(key, values as V[]) : this.set(key, values as V),
    );
  }

  /** Restores what `toJSON` wrote. The JSON does not record `valueType`: pass it again. O(n). */
  static fromJSON<K = unknown, V = unknown>(
    json: unknown,
    options?: MultiValueMapOptions<K, V> | null,
  ): MultiValueMap<K, V> {
    return new MultiValueMap<K, V>(readGroups<K, V>(NAME, json), options);
  }

  /** The values of `key` in a new array, or `null`. O(its values). */
  get(key: K): V[] | null {
    const group = this.map.get(key);
    return group ? copyOf(group) : null;
  }

  /** Adds `value` to those of `key`, unless it is `null` or `undefined`. */
  set(key: K, value: V | null | undefined): this {
    if (value == null) return this;
    const group = this.map.get(key);
    if (!group) this.replace(key, [value]);
    else if (isBare(group)) group.push(value);
    else group.setValue(value);
    return this;
  }

  /** Adds each of `values` to those of `key`. O(values). */
  setAll(key: K, values: Iterable<V | null | undefined> = []): this {
    // Read first: `values` may be a view of this map.
    const added = this.valueType === SetCollection ? this.createSet() : [];
    for (const value of checkIterable(NAME, values)) {
      if (value == null) continue;
      if (Array.isArray(added)) (added as V[]).push(value);
      else added.add(value);
    }
    for (const value of added) this.set(key, value);
    return this;
  }

  /** Whether `key` has `value`. O(its values), or O(1) with `SetCollection`. */
  hasValue(key: K, value: V): boolean {
    const contents = this.contents(key);
    return Array.isArray(contents)
      ? indexIn(contents, value, this.stores?.values) >= 0
      : contents.has(value);
  }

  /**
   * Removes the first `value` of `key`, and the key with its last value. Returns whether there was
   * one. O(its values), or O(1) with `SetCollection`.
   */
  deleteValue(key: K, value: V): boolean {
    const group = this.map.get(key);
    if (!group) return false;
    const contents = contentsOf(group);
    if (!removeFrom(contents, value, this.stores?.values)) return false;
    if (sizeOf(contents) === 0) this.map.delete(key);
    // A user's collection has no way to remove, so it is built again from the rest.
    else if (!liveContentsOf(group)) this.replace(key, contents as V[]);
    return true;
  }

  /** The number of values of `key`. O(its values) with a collection of your own. */
  count(key: K): number {
    return sizeOf(this.contents(key));
  }

  /** The number of values under all keys. O(keys), or O(n) with a collection of your own. */
  valueCount(): number {
    let total = 0;
    for (const key of this.keys()) total += this.count(key);
    return total;
  }

  /**
   * A new map from each value to its keys, with the same `valueType` and the stores swapped,
   * unless `options` gives others. A `null` or `undefined` key would be a value there, so it is left out. O(n).
   */
  inverted(options?: MultiValueMapOptions<V, K> | null): MultiValueMap<V, K> {
    const inverted = this.emptyWith(
      options?.keys ?? this.stores?.values,
      options?.values ?? this.stores?.keys,
    );
    if (options) inverted.valueType = new MultiValueMap(null, options).valueType;
    for (const [key, value] of this.pairs()) inverted.set(value, key);
    return inverted;
  }

  /** An independent copy, which shares the keys and values themselves. O(n). */
  clone(): MultiValueMap<K, V> {
    const copy = this.emptyWith(this.stores?.keys, this.stores?.values);
    for (const [key, values] of this) copy.setAll(key, values);
    return copy;
  }

  /** Iterates over each key's live `Collection`. */
  values(): NativeIterator<Collection<V>> {
    return mapIterator(this.map.values(), collectionOf);
  }

  /** Iterates over each key with its live `Collection`. */
  entries(): NativeIterator<[K, Collection<V>]> {
    return mapIterator(this.map.entries(), ([key, group]): [K, Collection<V>] => [
      key,
      collectionOf(group),
    ]);
  }

  /**
   * Iterates over every `[key, value]` pair. It copies a key's values when it reaches the key, so
   * that `deleteValue` in the loop skips nothing; a `SetCollection` is read live.
   */
  pairs(): NativeIterator<[K, V]> {
    return flatIterator(
      this.map,
      (group) => {
        const contents = contentsOf(group);
        return (Array.isArray(contents) ? contents.slice() : contents).values();
      },
      (key, value): [K, V] => [key, value],
      // Not by identity: `deleteValue` replaces a user's collection with a new one.
      (key) => this.has(key),
    );
  }

  /** Iterates over each key with a new array of its values. */
  [Symbol.iterator](): NativeIterator<[K, V[]]> {
    return mapIterator(this.map.entries(), ([key, group]): [K, V[]] => [key, copyOf(group)]);
  }

  /** Calls `callback(values, key, map)` for each key, with a new array of its values. O(n). */
  forEach(callback: (values: V[], key: K, map: this) => void, thisArg?: unknown): void {
    const visit = withThis(checkFunction(NAME, callback), thisArg);
    for (const entry of this.map) visit(copyOf(entry[1]), entry[0], this);
  }

  /** Each key with its values, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'MultiValueMap', [K, V[]]> {
    return { dataType: NAME, value: [...this] };
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectEntries(NAME, this, '=>', args);
  }

  private contents(key: K): V[] | Set<V> {
    return contentsOf(this.map.get(key) ?? []);
  }

  /** An empty map with this `valueType`. With arrays, the store of the values only compares them. */
  private emptyWith<A, B>(keys?: KeyStore<A>, values?: KeyStore<B>): MultiValueMap<A, B> {
    const map = new MultiValueMap<A, B>(null, { keys, values });
    map.valueType = this.valueType;
    return map;
  }

  private createSet(): Set<V> {
    return this.stores?.values?.createSet() ?? new Set();
  }

  /** A framework may wrap or copy a container, so the values go in after it has been stored. */
  private replace(key: K, values: V[]): void {
    const { map, valueType } = this;
    if (valueType === ArrayCollection) {
      // Only an object can be a proxy. An array that starts full has no room to spare.
      map.set(key, values);
      if (typeof values[0] === 'object') (map.get(key) as V[])[0] = values[0];
      return;
    }
    const former = map.get(key);
    const empty = new valueType() as Collection<V>;
    map.set(key, valueType === SetCollection ? backedBy(empty, this.createSet()) : empty);
    try {
      const collection = map.get(key) as Collection<V>;
      for (const value of values) collection.setValue(value);
      // A user's `setValue` may refuse a value, or throw.
      if (sizeOf(contentsOf(collection)) === 0) map.delete(key);
    } catch (error) {
      if (former) map.set(key, former);
      else map.delete(key);
      throw error;
    }
  }
}
