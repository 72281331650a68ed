import {
  checkFunction,
  createLease,
  createMapIn,
  DATA_TYPE,
  forEachItem,
  forEachPair,
  HAS_KEYED_ENTRIES,
  hide,
  INSPECT,
  inspectEntries,
  isTuple,
  LENIENT,
  MapDecorator,
  mapIterator,
  normalizeKey,
  OPTIONS,
  readJSON,
  readOptions,
  readOwnOptions,
  storedKey,
  storeOption,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type KeyStore,
  type Lease,
  type NativeIterator,
} from '@relmap/core';

const NAME = 'CountingMap';

// Jest's `toEqual` compares what an iterable yields and its own properties, but does not look into
// a Map among those properties. This hidden property lets it see the counts.
const COUNTS = /* @__PURE__ */ Symbol.for('relmap.counts');

function listCounts(this: CountingMap<unknown, unknown>): number[] {
  return Array.from(this.keys(), (key) => this.count(key));
}

/** The entries that have given out a lease. In a field, that would spoil deep equality. */
const leased = /* @__PURE__ */ new WeakSet();

/** The options of a {@link CountingMap}. */
export interface CountingMapOptions<K, V> {
  /** Called once for each entry that leaves, after it has left, so it may use the map. */
  onRelease?: ((value: V, key: K) => void) | undefined;
  /** Keeps the keys, and so decides how they compare. By default, as a native Map does. */
  keys?: KeyStore<K> | undefined;
}

/**
 * A Map that counts who holds each key. `set` adds a holder and `delete` takes one off, so an
 * entry lives until its last holder lets go.
 *
 * @example
 * ```ts
 * const feeds = new CountingMap<string, number>();
 * feeds.set('tide', 3).set('tide', 4).delete('tide');
 * feeds.get('tide'); // => 4
 * ```
 */
export class CountingMap<K, V>
  extends MapDecorator<K, { value: V; count: number }>
  implements Map<K, V>
{
  declare private readonly onRelease: CountingMapOptions<K, V>['onRelease'];
  /** @internal */
  declare private readonly [OPTIONS]?: KeyStore<K>;

  /** Sets each of `entries` in turn, so a repeated key has several holders. O(n). */
  constructor(
    entries?: Iterable<readonly [K, V]> | null,
    options?: CountingMapOptions<K, V> | null,
  ) {
    const { onRelease } = readOwnOptions(NAME, options, LENIENT, 'onRelease', 'keys');
    const keys = storeOption(options, 'keys');
    super(createMapIn(NAME, 'keys', keys));
    if (onRelease != null)
      hide(this, 'onRelease', checkFunction(NAME, onRelease, 'onRelease').bind(options));
    if (keys) hide(this, OPTIONS, keys);
    Object.defineProperty(this, COUNTS, { get: listCounts });
    forEachPair(NAME, entries ?? [], (key, value) => this.set(key, value));
  }

  /** Restores what `toJSON` wrote. You can pass it to `map` and similar methods. O(n). */
  static fromJSON<K = unknown, V = unknown>(json: unknown): CountingMap<K, V>;
  /** Restores what `toJSON` wrote, counts included. O(n). */
  static fromJSON<K = unknown, V = unknown>(
    json: unknown,
    options?: CountingMapOptions<K, V> | null,
  ): CountingMap<K, V>;
  static fromJSON<K, V>(
    json: unknown,
    options?: CountingMapOptions<K, V> | null,
  ): CountingMap<K, V> {
    const restored = new CountingMap(
      null,
      readOptions(NAME, options, LENIENT, 'onRelease', 'keys'),
    );
    forEachItem(NAME, readJSON(NAME, json), (entry, index) => {
      if (!isTuple(entry, 3) || !Number.isSafeInteger(entry[2]) || (entry[2] as number) < 1) {
        throw new TypeError(`${NAME}: entry ${index} is not [key, value, count > 0]`);
      }
      const [key, value, count] = entry as [K, V, number];
      restored.map.set(key, { value, count: count + restored.count(key) });
    });
    return restored;
  }

  /** The value of `key`, or `undefined`. */
  get(key: K): V | undefined {
    return this.map.get(key)?.value;
  }

  /** How many hold `key`: 0 when it is absent. */
  count(key: K): number {
    return this.map.get(key)?.count ?? 0;
  }

  /** Stores `value` and adds one holder. */
  set(key: K, value: V): this {
    const entry = this.map.get(key);
    if (entry) {
      entry.value = value;
      entry.count++;
    } else {
      this.map.set(key, { value, count: 1 });
    }
    return this;
  }

  /** Replaces the value and keeps the count. An absent key is not added, and gives `false`. */
  update(key: K, value: V): boolean {
    const entry = this.map.get(key);
    if (entry) entry.value = value;
    return !!entry;
  }

  /** Returns the value of `key`. If it is absent, first adds `value` with one holder. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** Returns the value of `key`. If it is absent, first adds `create(key)` with one holder. */
  getOrInsertComputed(key: K, create: (key: K) => V): V {
    checkFunction(NAME, create);
    if (!this.has(key)) {
      const value = create(normalizeKey(key));
      // As in a native Map, the new value replaces any entry that `create` itself put at `key`.
      const displaced = this.map.get(key);
      if (displaced) this.map.set(key, { value, count: 1 });
      else this.set(key, value);
      if (displaced && leased.has(displaced) && !Object.is(displaced.value, this.get(key))) {
        this.onRelease?.(displaced.value, storedKey(this[OPTIONS], this.map, key));
      }
    }
    return this.get(key) as V;
  }

  /**
   * Adds one holder and returns its lease. Calls `create` only if `key` is absent.
   *
   * @example
   * ```ts
   * const pool = new CountingMap<string, string>();
   * const { value, release } = pool.acquire('db', (name) => `link to ${name}`);
   * value; // => 'link to db'
   * release();
   * pool.size; // => 0
   * ```
   */
  acquire(key: K, create: (key: K) => V): Lease<V> {
    checkFunction(NAME, create);
    const offered = this.has(key) ? (this.get(key) as V) : create(normalizeKey(key));
    // If `create` itself took a lease on the key, the leased value stays and `offered` is released.
    const present = this.map.get(key);
    const value = present && leased.has(present) ? present.value : offered;
    // The lease keeps the stored key, since the caller may change the object that it passed.
    key = storedKey(this[OPTIONS], this.map, key);
    if (!Object.is(value, offered)) this.onRelease?.(offered, key);
    this.set(key, value);
    // A watcher may have deleted the key again.
    const entry = this.map.get(key) ?? { value };
    leased.add(entry);
    return createLease(entry.value, () => {
      // After a purge, the key may belong to a newer entry.
      if (this.map.get(key) === entry) this.delete(key);
    });
  }

  /** Takes one holder off; the entry goes with the last. Returns whether `key` was present. */
  override delete(key: K): boolean {
    const entry = this.map.get(key);
    if (!entry) return false;
    if (entry.count > 1) entry.count--;
    else this.remove(key, entry.value);
    return true;
  }

  /** Removes `key` whatever its count. Returns whether it was present. */
  purge(key: K): boolean {
    const entry = this.map.get(key);
    if (entry) this.remove(key, entry.value);
    return !!entry;
  }

  /**
   * Removes every entry, then calls `onRelease` for each. If calls throw, the rest still run and
   * the first error is rethrown. O(n) with an `onRelease`.
   */
  override clear(): void {
    const released = this.onRelease ? Array.from(this) : [];
    this.map.clear();
    const errors: unknown[] = [];
    for (const [key, value] of released) {
      try {
        this.onRelease?.(value, key);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  /**
   * An independent copy with the same counts, store and `onRelease`. It shares the values, so pass
   * other `options` (`{}` for none) if a value must not be released by both maps. O(n).
   */
  clone(options?: CountingMapOptions<K, V> | null): CountingMap<K, V> {
    readOptions(NAME, options, LENIENT, 'onRelease', 'keys');
    const onRelease = options ? options.onRelease?.bind(options) : this.onRelease;
    return CountingMap.fromJSON(this.toJSON(), {
      onRelease,
      keys: storeOption(options, 'keys') ?? this[OPTIONS],
    });
  }

  /** Iterates over the values, in insertion order. */
  values(): NativeIterator<V> {
    return mapIterator(this.map.values(), (entry) => entry.value);
  }

  /** Iterates over the `[key, value]` pairs, in insertion order. */
  entries(): NativeIterator<[K, V]> {
    return mapIterator(this.map.entries(), (pair): [K, V] => [pair[0], pair[1].value]);
  }

  /** Iterates over the `[key, value]` pairs, in insertion order. */
  [Symbol.iterator](): NativeIterator<[K, V]> {
    return this.entries();
  }

  /** Calls `callback(value, key, map)` for each entry. O(n). */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    const visit = withThis(checkFunction(NAME, callback), thisArg);
    this.map.forEach((entry, key) => {
      visit(entry.value, key, this);
    });
  }

  /** Each key with its value and count, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<'CountingMap', [K, V, number]> {
    return {
      dataType: NAME,
      value: Array.from(this.map, ([key, { value, count }]) => [key, value, count]),
    };
  }

  /** The `Map` type needs a tag, and a class can be made reactive only if its tag is `'Object'`. */
  get [Symbol.toStringTag](): string {
    return 'Object';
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

  private remove(key: K, value: V): void {
    if (this.onRelease) key = storedKey(this[OPTIONS], this.map, key);
    this.map.delete(key);
    this.onRelease?.(value, key);
  }
}
