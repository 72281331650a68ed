import { INSPECT, inspectEntries, normalizeKey, type InspectArguments } from '@relmap/core';
import {
  ABSENT,
  isAbsent,
  orElse,
  PairBuilder,
  storable,
  Update,
  type Buildable,
  type ImmutableMap,
  type ImmutableMapBuilder,
  type Rooted,
  type Token,
  type TreeMapBuilder,
} from '@relmap/immutable-core';
import type { OptLazy, StreamSource } from '@relmap/stream';

/** One direction. Every HashMap and SortedMap builder has `write`, though its type hides that. */
type Side<K, V> = ImmutableMapBuilder<K, V> & Pick<TreeMapBuilder<K, V, Rooted<K, V>>, 'write'>;

const openSide = <K, V>(map: ImmutableMap<K, V>): Side<K, V> => map.toBuilder() as Side<K, V>;

/** What the builder needs of the BiMaps that it builds. */
export interface TwoMaps<K, V> extends Buildable<readonly [K, V]> {
  readonly keyValueMap: ImmutableMap<K, V>;
  readonly valueKeyMap: ImmutableMap<V, K>;
  set(key: K, value: V): this;
  updateKeyAtValue(update: Update<K>, value: V): this;
  withMaps(byKey: ImmutableMap<K, V>, byValue: ImmutableMap<V, K>): this;
}

/**
 * Implements `BiMapBuilder`. The second map is changed from inside the first one's guard, so a
 * hasher or comparator that throws on either side leaves both as they were.
 */
export class TransientBiMap<K, V, Built extends TwoMaps<K, V>> extends PairBuilder<K, V, Built> {
  private byKey: Side<K, V>;
  private byValue: Side<V, K>;

  constructor(built: Built) {
    super(built, 2);
    this.byKey = openSide(built.keyValueMap);
    this.byValue = openSide(built.valueKeyMap);
  }

  get size(): number {
    return this.byKey.size;
  }

  getValue<O = undefined>(key: K, otherwise?: OptLazy<O>): V | O {
    return orElse(this.find(this.byKey, key), otherwise);
  }

  getKey<O = undefined>(value: V, otherwise?: OptLazy<O>): K | O {
    return orElse(this.find(this.byValue, value), otherwise);
  }

  hasKey(key: K): boolean {
    return !isAbsent(this.find(this.byKey, key));
  }

  hasValue(value: V): boolean {
    return !isAbsent(this.find(this.byValue, value));
  }

  set(key: K, value: V): boolean {
    key = storable('BiMap', normalizeKey(key));
    value = storable('BiMap', normalizeKey(value));
    const { changed, previous } = this.writing(() =>
      this.byKey.write(
        key,
        value,
        (previous) => isAbsent(previous) && this.byValue.write(value, key, isAbsent).changed,
      ),
    );
    if (changed || Object.is(previous, value)) return changed;
    this.changePersistently((map) => map.set(key, value));
    return true;
  }

  updateValueAtKey<O = undefined>(key: K, update: Update<V>, otherwise?: OptLazy<O>): V | O {
    this.checkWritable();
    const value = this.find(this.byKey, key);
    if (!isAbsent(value)) this.set(key, Update(value, update));
    return orElse(value, otherwise);
  }

  updateKeyAtValue<O = undefined>(update: Update<K>, value: V, otherwise?: OptLazy<O>): K | O {
    this.checkWritable();
    const key = this.find(this.byValue, value);
    if (!isAbsent(key)) {
      const newKey = Update(key, update);
      this.changePersistently((map) => map.updateKeyAtValue(() => newKey, value));
    }
    return orElse(key, otherwise);
  }

  removeKey<O = undefined>(key: K, otherwise?: OptLazy<O>): V | O {
    return orElse(this.remove(this.byKey, this.byValue, key), otherwise);
  }

  removeValue<O = undefined>(value: V, otherwise?: OptLazy<O>): K | O {
    return orElse(this.remove(this.byValue, this.byKey, value), otherwise);
  }

  removeKeys(keys: StreamSource<K>): boolean {
    return this.changeEach(keys, (key) => !isAbsent(this.removeKey(key, ABSENT)));
  }

  removeValues(values: StreamSource<V>): boolean {
    return this.changeEach(values, (value) => !isAbsent(this.removeValue(value, ABSENT)));
  }

  override [INSPECT](...args: InspectArguments): string {
    return inspectEntries('BiMap.Builder', this, '<=>', args);
  }

  protected finish(): Built {
    return this.built.withMaps(this.byKey.build(), this.byValue.build());
  }

  protected setEntry(entry: readonly [K, V]): boolean {
    return this.set(entry[0], entry[1]);
  }

  private find<A, B>(side: Side<A, B>, key: A): B | Token {
    return this.reading(() => side.get(key, ABSENT));
  }

  private remove<A, B>(side: Side<A, B>, otherSide: Side<B, A>, key: A): B | Token {
    const removePartner = (partner: B | Token): boolean =>
      !isAbsent(partner) && otherSide.write(partner, ABSENT).changed;
    return this.writing(() => side.write(key, ABSENT, removePartner).previous);
  }

  /** An eviction takes several writes. Persistent writes make them succeed or fail together. */
  private changePersistently(change: (map: Built) => Built): void {
    this.built = this.writing(() => change(this.finish()));
    this.byKey = openSide(this.built.keyValueMap);
    this.byValue = openSide(this.built.valueKeyMap);
  }
}
