import {
  checkIterable,
  flatIterator,
  forEachPair,
  INSPECT,
  inspectEntries,
  MapDecorator,
  mapIterator,
  readGroups,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type NativeIterator,
} from '@relmap/core';
import { ArrayCollection, type Collection } from './collection.js';
import {
  collectionOf,
  contentsOf,
  copyOf,
  isBare,
  liveContentsOf,
  removeFrom,
  sizeOf,
} from './group.js';

const NAME = 'MultiValueMap';

/** The options of a {@link MultiValueMap}. */
export interface MultiValueMapOptions {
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
  private readonly valueType: new () => Collection;

  /** Adds each `[key, values]` pair: an array is a list of values, anything else is one. O(n). */
  constructor(
    entries?: Iterable<
      readonly [K, readonly (V | null | undefined)[] | V | null | undefined]
    > | null,
    options?: MultiValueMapOptions | null,
  ) {
    super();
    this.valueType = options?.valueType ?? ArrayCollection;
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
    options?: MultiValueMapOptions | null,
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
    for (const value of [...checkIterable(NAME, values)]) this.set(key, value);
    return this;
  }

  /** Whether `key` has `value`. O(its values), or O(1) with `SetCollection`. */
  hasValue(key: K, value: V): boolean {
    const contents = this.contents(key);
    return Array.isArray(contents) ? contents.includes(value) : contents.has(value);
  }

  /**
   * Removes the first `value` of `key`, and the key with its last value. Returns whether there was
   * one. O(its values), or O(1) with `SetCollection`.
   */
  deleteValue(key: K, value: V): boolean {
    const group = this.map.get(key);
    if (!group) return false;
    const contents = contentsOf(group);
    if (!removeFrom(contents, value)) return false;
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
   * A new map from each value to its keys, with the same `valueType` unless `options` gives
   * another. A `null` or `undefined` key would be a value there, so it is left out. O(n).
   */
  inverted(options?: MultiValueMapOptions | null): MultiValueMap<V, K> {
    const inverted = new MultiValueMap<V, K>(null, options ?? { valueType: this.valueType });
    for (const [key, value] of this.pairs()) inverted.set(value, key);
    return inverted;
  }

  /** An independent copy, which shares the keys and values themselves. O(n). */
  clone(): MultiValueMap<K, V> {
    return new MultiValueMap<K, V>(this, { valueType: this.valueType });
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
    const visit = withThis(callback, thisArg);
    for (const entry of this.map) visit(copyOf(entry[1]), entry[0], this);
  }

  /** Each key with its values, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'MultiValueMap', [K, V[]]> {
    return { dataType: NAME, value: [...this] };
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectEntries(NAME, this, '=>', args);
  }

  private contents(key: K): V[] | Set<V> {
    return contentsOf(this.map.get(key) ?? []);
  }

  /** Fills a new collection before storing it, since a user's `setValue` may throw or refuse. */
  private replace(key: K, values: V[]): void {
    if (this.valueType === ArrayCollection) {
      this.map.set(key, values);
      return;
    }
    const collection = new this.valueType() as Collection<V>;
    for (const value of values) collection.setValue(value);
    if (sizeOf(contentsOf(collection)) > 0) this.map.set(key, collection);
    else this.map.delete(key);
  }
}
