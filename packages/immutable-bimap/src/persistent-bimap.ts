import { FAMILY, INSPECT, inspectEntries, normalizeKey, type InspectArguments } from '@relmap/core';
import {
  ABSENT,
  AbstractCollection,
  isAbsent,
  loadPairs,
  storable,
  Update,
  type Any,
  type Change,
  type Factories,
  type ImmutableLike,
  type ImmutableMap,
  type ImmutableMapContext,
  type KnownNonEmpty,
  type NonEmptyImmutableMap,
} from '@relmap/immutable-core';
import type {
  FastIterator,
  NonEmptyStream,
  OptLazy,
  Stream,
  StreamSource,
  TraverseState,
  Visitor,
} from '@relmap/stream';
import { TransientBiMap } from './builder.js';

/** The factories make `Any` here, since matching the public types takes the compiler seconds. */
export interface Context<K, V> extends Factories<Any, Any> {
  readonly typeTag: 'BiMap';
  readonly keyValueContext: ImmutableMapContext<K>;
  readonly valueKeyContext: ImmutableMapContext<V>;
}

/** Any BiMap, whichever copy of this package made it. */
interface Comparable<K, V> extends ImmutableLike<readonly [K, V], 'BiMap'> {
  readonly keyValueMap: ImmutableMap<K, V>;
}

/** What else is known of a BiMap that has an entry. */
interface Filled<K, V> extends KnownNonEmpty {
  readonly keyValueMap: NonEmptyImmutableMap<K, V>;
  readonly valueKeyMap: NonEmptyImmutableMap<V, K>;
  inverse(): PersistentBiMap<V, K> & Filled<V, K>;
}

/**
 * Implements `BiMap`, where its members are described and it is checked. The two maps hold the very
 * same keys and values, not merely equal ones, so both directions always hold the same canonical
 * entry.
 */
export class PersistentBiMap<K, V> extends AbstractCollection<
  readonly [K, V],
  V,
  Comparable<K, V>,
  Change<{ key: K }, V>,
  Filled<K, V>
> {
  constructor(
    readonly context: Context<K, V>,
    private readonly inverseContext: () => Context<V, K>,
    readonly keyValueMap: ImmutableMap<K, V>,
    readonly valueKeyMap: ImmutableMap<V, K>,
  ) {
    super();
  }

  get [FAMILY](): string {
    return 'bimap';
  }

  get size(): number {
    return this.keyValueMap.size;
  }

  getValue<O = undefined>(key: K, otherwise?: OptLazy<O>): V | O {
    return this.keyValueMap.get(key, otherwise as OptLazy<O>);
  }

  getKey<O = undefined>(value: V, otherwise?: OptLazy<O>): K | O {
    return this.valueKeyMap.get(value, otherwise as OptLazy<O>);
  }

  hasKey(key: K): boolean {
    return this.keyValueMap.hasKey(key);
  }

  has(key: K): boolean {
    return this.hasKey(key);
  }

  hasValue(value: V): boolean {
    return this.valueKeyMap.hasKey(value);
  }

  set(key: K, value: V): this & Filled<K, V> {
    key = storable('BiMap', normalizeKey(key));
    value = storable('BiMap', normalizeKey(value));
    let byKey: ImmutableMap<K, V> = this.keyValueMap.set(key, value);
    if (byKey === this.keyValueMap) return this.assumeNonEmpty();

    // The sizes show whether the key or the value was present, so a new pair needs no extra lookup.
    let others = this.valueKeyMap;
    if (byKey.size === this.size)
      [others, key] = others.removeKeyAndGet(this.getValue<never>(key)) ?? [others, key];
    let byValue = others.set(value, key);
    if (byValue.size === others.size) {
      byKey = byKey.removeKey(others.get(value, key));
      byValue = others.removeKey(value).set(value, key);
    }
    return this.withMaps(byKey, byValue).assumeNonEmpty();
  }

  updateValueAtKey(key: K, update: Update<V>): this {
    const value = this.getValue(key, ABSENT);
    return isAbsent(value) ? this : this.set(key, Update(value, update));
  }

  updateKeyAtValue(update: Update<K>, value: V): this {
    const inverse = this.inverse().updateValueAtKey(value, update);
    return this.withMaps(inverse.valueKeyMap, inverse.keyValueMap);
  }

  removeKey(key: K): this {
    return this.removeKeyAndGet(key)?.[0] ?? this;
  }

  removeValue(value: V): this {
    return this.removeValueAndGet(value)?.[0] ?? this;
  }

  removeKeys(keys: StreamSource<K>): this {
    return this.edit((builder) => builder.removeKeys(keys));
  }

  removeValues(values: StreamSource<V>): this {
    return this.edit((builder) => builder.removeValues(values));
  }

  removeKeyAndGet(key: K): [this, V] | undefined {
    const removed = this.keyValueMap.removeKeyAndGet(key);
    return (
      removed && [this.withMaps(removed[0], this.valueKeyMap.removeKey(removed[1])), removed[1]]
    );
  }

  removeValueAndGet(value: V): [this, K] | undefined {
    const removed = this.valueKeyMap.removeKeyAndGet(value);
    return (
      removed && [this.withMaps(this.keyValueMap.removeKey(removed[1]), removed[0]), removed[1]]
    );
  }

  inverse(): PersistentBiMap<V, K> {
    const empty = this.inverseContext().empty() as PersistentBiMap<V, K>;
    return empty.withMaps(this.valueKeyMap, this.keyValueMap);
  }

  [Symbol.iterator](): FastIterator<readonly [K, V]> {
    return this.keyValueMap[Symbol.iterator]();
  }

  entries(): FastIterator<readonly [K, V]> {
    return this[Symbol.iterator]();
  }

  keys(): FastIterator<K> {
    return this.streamKeys()[Symbol.iterator]();
  }

  values(): FastIterator<V> {
    return this.streamValues()[Symbol.iterator]();
  }

  streamKeys(this: KnownNonEmpty): NonEmptyStream<K>;
  streamKeys(): Stream<K>;
  streamKeys(): Stream<K> {
    return this.keyValueMap.streamKeys();
  }

  streamValues(this: KnownNonEmpty): NonEmptyStream<V>;
  streamValues(): Stream<V>;
  streamValues(): Stream<V> {
    return this.keyValueMap.streamValues();
  }

  toBuilder(): TransientBiMap<K, V, PersistentBiMap<K, V>> {
    return new TransientBiMap(this);
  }

  toJSON(): { dataType: 'BiMap'; value: (readonly [K, V])[] } {
    return { dataType: 'BiMap', value: Array.from(this) };
  }

  withMaps(byKey: ImmutableMap<K, V>, byValue: ImmutableMap<V, K>): this {
    if (byKey === this.keyValueMap) return this;
    if (byKey.isEmpty) return this.emptied();
    return new PersistentBiMap(this.context, this.inverseContext, byKey, byValue) as this;
  }

  override [INSPECT](...args: InspectArguments): string {
    return inspectEntries('BiMap', this, '<=>', args);
  }

  protected override traverse(visit: Visitor<readonly [K, V]>, state: TraverseState): void {
    this.keyValueMap.forEach(visit, { state });
  }

  /** Pairs that are one-to-one load into each map on its own. Others need a builder's evictions. */
  protected override load(entries: StreamSource<readonly [K, V]>): this {
    const { keyValueContext, valueKeyContext } = this.context;
    return loadPairs<K, V, PersistentBiMap<K, V>>(this, entries, (batch) => {
      const isValid = ([key, value]: readonly [K, V]): boolean =>
        !isAbsent(key) && keyValueContext.isValidKey(key) && valueKeyContext.isValidKey(value);
      if (!batch.every(isValid)) return undefined;
      const byKey = this.keyValueMap.addEntries(
        batch.map((pair) => [pair[0], normalizeKey(pair[1])]),
      );
      const byValue = this.valueKeyMap.addEntries(
        batch.map((pair) => [pair[1], normalizeKey(pair[0])]),
      );
      const isOneToOne = byKey.size === batch.length && byValue.size === batch.length;
      return isOneToOne ? this.withMaps(byKey, byValue) : undefined;
    }) as this;
  }

  protected override formatEntry(parts: string[]): string {
    return parts.join(' <=> ');
  }

  protected without(entries: (readonly [K, V])[]): this {
    return this.removeKeys(entries.map(([key]) => key));
  }

  protected changesTo(
    next: Comparable<K, V>,
    eq?: (a: V, b: V) => boolean,
  ): Stream<Change<{ key: K }, V>> {
    return this.keyValueMap.diff(next.keyValueMap, eq);
  }
}
