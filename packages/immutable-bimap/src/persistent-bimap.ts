import { FAMILY, INSPECT, inspectEntries, normalizeKey, type InspectArguments } from '@relmap/core';
import {
  ABSENT,
  isAbsent,
  changeEach,
  checkEntry,
  CollectionBase,
  type ImmutableMap,
  Update,
  type ContextBase,
  type PersistentMap,
  type Pair,
} from '@relmap/immutable-core';
import type { FastIterator, Stream, StreamSource } from '@relmap/stream';
import { BiMapBuilder } from './builder.js';

const accepts = (map: PersistentMap, key: unknown): boolean =>
  (map.context as ImmutableMap.Context<unknown>).isValidKey(key);

/**
 * Implements `BiMap`, where its members are described. The two maps hold the very same keys and
 * values, not merely equal ones, so both directions always spell an entry alike.
 */
export class PersistentBiMap extends CollectionBase<Pair> {
  constructor(
    readonly context: ContextBase,
    private readonly inverseContext: () => ContextBase,
    readonly keyValueMap: PersistentMap,
    readonly valueKeyMap: PersistentMap,
  ) {
    super();
  }

  get [FAMILY](): string {
    return 'bimap';
  }

  get size(): number {
    return this.keyValueMap.size;
  }

  getValue(key: unknown, otherwise?: unknown): unknown {
    return this.keyValueMap.get(key, otherwise);
  }

  getKey(value: unknown, otherwise?: unknown): unknown {
    return this.valueKeyMap.get(value, otherwise);
  }

  hasKey(key: unknown): boolean {
    return this.keyValueMap.hasKey(key);
  }

  hasValue(value: unknown): boolean {
    return this.valueKeyMap.hasKey(value);
  }

  set(key: unknown, value: unknown): this {
    key = normalizeKey(key);
    value = normalizeKey(value);
    const byKey = this.keyValueMap.set(key, value);
    if (byKey === this.keyValueMap) return this;

    // A map that did not grow already had the key, so a new pair costs no lookups.
    let others = this.valueKeyMap;
    if (byKey.size === this.size) {
      const oldValue = this.getValue(key);
      key = others.get(oldValue);
      others = others.removeKey(oldValue);
    }
    const byValue = others.set(value, key);
    return byValue.size > others.size
      ? this.withMaps(byKey, byValue)
      : this.withMaps(byKey.removeKey(others.get(value)), others.removeKey(value).set(value, key));
  }

  updateValueAtKey(key: unknown, update: unknown): this {
    const value = this.getValue(key, ABSENT);
    return isAbsent(value) ? this : this.set(key, Update(value, update));
  }

  updateKeyAtValue(update: unknown, value: unknown): this {
    const inverse = this.inverse().updateValueAtKey(value, update);
    return this.withMaps(inverse.valueKeyMap, inverse.keyValueMap);
  }

  removeKey(key: unknown): this {
    return this.removeKeyAndGet(key)?.[0] ?? this;
  }

  removeValue(value: unknown): this {
    return this.removeValueAndGet(value)?.[0] ?? this;
  }

  removeKeys(keys: StreamSource<unknown>): this {
    return this.edit((builder) => builder.removeKeys(keys));
  }

  removeValues(values: StreamSource<unknown>): this {
    return this.edit((builder) => builder.removeValues(values));
  }

  removeKeyAndGet(key: unknown): [this, unknown] | undefined {
    const removed = this.keyValueMap.removeKeyAndGet(key);
    return (
      removed && [this.withMaps(removed[0], this.valueKeyMap.removeKey(removed[1])), removed[1]]
    );
  }

  removeValueAndGet(value: unknown): [this, unknown] | undefined {
    const removed = this.valueKeyMap.removeKeyAndGet(value);
    return (
      removed && [this.withMaps(this.keyValueMap.removeKey(removed[1]), removed[0]), removed[1]]
    );
  }

  inverse(): PersistentBiMap {
    const empty = this.inverseContext().empty() as PersistentBiMap;
    return empty.withMaps(this.valueKeyMap, this.keyValueMap);
  }

  [Symbol.iterator](): FastIterator<Pair> {
    return this.keyValueMap[Symbol.iterator]();
  }

  override forEach(...args: Parameters<PersistentMap['forEach']>): void {
    this.keyValueMap.forEach(...args);
  }

  streamKeys(): Stream<unknown> {
    return this.keyValueMap.streamKeys();
  }

  streamValues(): Stream<unknown> {
    return this.keyValueMap.streamValues();
  }

  toBuilder(): BiMapBuilder {
    return new BiMapBuilder(this);
  }

  withMaps(byKey: PersistentMap, byValue: PersistentMap): this {
    if (byKey === this.keyValueMap) return this;
    if (byKey.isEmpty) return this.context.empty() as this;
    return new PersistentBiMap(this.context, this.inverseContext, byKey, byValue) as this;
  }

  override [INSPECT](...args: InspectArguments): string {
    return inspectEntries('BiMap', this, '<=>', args);
  }

  /** Pairs that are already one-to-one can be loaded into each map on its own. */
  protected override load(entries: StreamSource<Pair>): this {
    const pairs: Pair[] = [];
    const { keyValueMap, valueKeyMap } = this;
    changeEach('BiMap', entries, (entry, index) => {
      checkEntry('BiMap', entry, 2, index);
      return pairs.push([normalizeKey(entry[0]), normalizeKey(entry[1])]) > 0;
    });
    // A builder is slower, but it evicts in the right order and says where a bad key is.
    if (!pairs.every(([key, value]) => accepts(keyValueMap, key) && accepts(valueKeyMap, value)))
      return super.load(pairs);
    const byKey = keyValueMap.addEntries(pairs);
    const byValue = valueKeyMap.addEntries(pairs.map(([key, value]) => [value, key]));
    return byKey.size === pairs.length && byValue.size === pairs.length
      ? this.withMaps(byKey, byValue)
      : super.load(pairs);
  }

  protected override formatEntry(parts: string[]): string {
    return parts.join(' <=> ');
  }

  protected without(entries: Pair[]): this {
    return this.removeKeys(entries.map(([key]) => key));
  }

  protected changesTo(next: this, eq?: (a: unknown, b: unknown) => boolean): Stream<unknown> {
    return this.keyValueMap.diff(next.keyValueMap, eq);
  }
}
