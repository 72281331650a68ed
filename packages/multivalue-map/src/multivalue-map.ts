import {
  checkFunction,
  checkIterable,
  createSetIn,
  DATA_TYPE,
  flatIterator,
  forEachPair,
  hide,
  INSPECT,
  inspectEntries,
  LENIENT,
  MapDecorator,
  mapIterator,
  mayCopy,
  OPTIONS,
  putArray,
  putContainer,
  readGroups,
  readOptions,
  refuseAddedCopy,
  storeOption,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type NativeIterator,
} from '@relmap/core';
import { ArrayCollection, isValue, SetCollection, type Collection } from './collection.js';
import { backedBy, collectionOf, copyOf, isList, kindOfGroup } from './group.js';
import { NAME, settingsOf, type MultiValueMapOptions, type Settings } from './options.js';

function addTo<K, V>(group: Collection<V>, value: V, settings?: Settings<K, V>): void {
  group.setValue(value);
  if (mayCopy(settings?.values) && group.constructor === SetCollection)
    refuseAddedCopy(NAME, group['_proxyObject'] as Set<V>, value);
}

/** An empty map with `settings`, even such as no options could ask for. */
function emptyWith<K, V>(settings: Settings<K, V>): MultiValueMap<K, V> {
  const map = new MultiValueMap<K, V>(null, { ...settings, values: undefined });
  hide(map, OPTIONS, settings);
  return map;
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
  /** @internal */
  declare private readonly [OPTIONS]?: Settings<K, V>;

  /** Adds each `[key, values]` pair: an array is a list of values, anything else is one. O(n). */
  constructor(
    entries?: Iterable<
      readonly [K, readonly (V | null | undefined)[] | V | null | undefined]
    > | null,
    // `Readonly` makes TypeScript infer `K` and `V` from each store, not from the options' type.
    options?: Readonly<MultiValueMapOptions<K, V>> | null,
  ) {
    const settings = settingsOf<K, V>(options);
    super(settings.keys?.createMap());
    this.valueType = settings.valueType;
    if (settings.keys || settings.values) hide(this, OPTIONS, settings);
    forEachPair(NAME, entries ?? [], (key, values) =>
      Array.isArray(values) ? this.setAll(key, values as V[]) : this.set(key, values as V),
    );
  }

  /** Restores what `toJSON` wrote. You can pass it to `map` and similar methods. O(n). */
  static fromJSON<K = unknown, V = unknown>(json: unknown): MultiValueMap<K, V>;
  /** Restores what `toJSON` wrote. The JSON does not record `valueType`: pass it again. O(n). */
  static fromJSON<K = unknown, V = unknown>(
    json: unknown,
    options?: MultiValueMapOptions<K, V> | null,
  ): MultiValueMap<K, V>;
  static fromJSON<K, V>(
    json: unknown,
    options?: MultiValueMapOptions<K, V> | null,
  ): MultiValueMap<K, V> {
    return new MultiValueMap<K, V>(
      readGroups<K, V>(NAME, json),
      readOptions(NAME, options, LENIENT, 'keys', 'values', 'valueType'),
    );
  }

  /** The values of `key` in a new array, or `null`. O(its values). */
  get(key: K): V[] | null {
    const group = this.map.get(key);
    return group ? copyOf(group) : null;
  }

  /** Adds `value` to those of `key`, unless it is `null` or `undefined`. */
  set(key: K, value: V | null | undefined): this {
    if (!isValue(value)) return this;
    const group = this.map.get(key);
    if (!group) this.replace(key, [value]);
    else if (isList(group)) group.push(value);
    else addTo(group, value, this[OPTIONS]);
    return this;
  }

  /** Adds each of `values` to those of `key`. O(values). */
  setAll(key: K, values: Iterable<V | null | undefined> = []): this {
    // `values` is copied before any change, since it may be a view of this map.
    const distinct = this.valueType === SetCollection && createSetIn(this[OPTIONS]?.values);
    const added: V[] = [];
    for (const value of checkIterable(NAME, values)) {
      if (!isValue(value)) continue;
      if (distinct) refuseAddedCopy(NAME, distinct.add(value), value);
      else added.push(value);
    }
    for (const value of distinct || added) this.set(key, value);
    return this;
  }

  /** Whether `key` has `value`. O(its values), or O(1) with `SetCollection`. */
  hasValue(key: K, value: V): boolean {
    const group = this.map.get(key);
    return !!group && kindOfGroup(group).has(group, value, this[OPTIONS]?.values);
  }

  /**
   * Removes the first `value` of `key`, and the key with its last value. Returns whether there was
   * one. O(its values), or O(1) with `SetCollection`.
   */
  deleteValue(key: K, value: V): boolean {
    const group = this.map.get(key);
    const rest = group && kindOfGroup(group).remove(group, value, this[OPTIONS]?.values);
    if (!rest) return false;
    if (kindOfGroup(rest).size(rest) === 0) this.map.delete(key);
    else if (rest !== group) this.replace(key, rest as V[]);
    return true;
  }

  /** The number of values of `key`. O(its values) with a collection of your own. */
  count(key: K): number {
    const group = this.map.get(key);
    return group ? kindOfGroup(group).size(group) : 0;
  }

  /** The number of values under all keys. O(keys), or O(n) with a collection of your own. */
  valueCount(): number {
    let total = 0;
    for (const key of this.keys()) total += this.count(key);
    return total;
  }

  /**
   * A new map from each value to its keys, with the stores swapped unless `options` gives others.
   * It keeps the `valueType` if there are no options, or only `keys`. A `null` or `undefined` key
   * would be a value there, so it is left out. O(n).
   */
  inverted(options?: MultiValueMapOptions<V, K> | null): MultiValueMap<V, K> {
    const keepsType = !options || storeOption<V, 'keys'>(options, 'keys');
    const { keys, values, valueType } = settingsOf(options, keepsType ? this.valueType : undefined);
    const ours = this[OPTIONS];
    const inverted = emptyWith({
      keys: keys ?? ours?.values,
      values: values ?? ours?.keys,
      valueType,
    });
    for (const [key, value] of this.pairs()) inverted.set(value, key);
    return inverted;
  }

  /** An independent copy, which shares the keys and values themselves. O(n). */
  clone(): MultiValueMap<K, V> {
    const copy = emptyWith({ ...this[OPTIONS], valueType: this.valueType });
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
      (group) => kindOfGroup(group).read(group),
      (key, value): [K, V] => [key, value],
      // The key is checked, not the group, since `deleteValue` replaces a user's collection.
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
    return { dataType: NAME, value: Array.from(this) };
  }

  /** @internal */
  get [DATA_TYPE](): string {
    return NAME;
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return inspectEntries(NAME, this, '=>', args);
  }

  /** Gives `key` a new group of `values`, or if that fails leaves it as it was. */
  private replace(key: K, values: V[]): void {
    const { map, valueType, [OPTIONS]: settings } = this;
    if (valueType === ArrayCollection) {
      putArray(map, key, values);
      return;
    }
    const former = map.get(key);
    const empty = new valueType() as Collection<V>;
    if (valueType === SetCollection) backedBy(empty, createSetIn(settings?.values));
    // A watcher may delete the key at once.
    const group = (putContainer(map, key, empty) as Collection<V> | undefined) ?? empty;
    try {
      for (const value of values) addTo(group, value, settings);
      // A user's `setValue` may refuse a value or throw, which must not leave an empty group.
      if (kindOfGroup(group).size(group) === 0) map.delete(key);
    } catch (error) {
      if (former) map.set(key, former);
      else map.delete(key);
      throw error;
    }
  }
}
