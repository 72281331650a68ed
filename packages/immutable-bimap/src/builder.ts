import { normalizeKey } from '@relmap/core';
import {
  ABSENT,
  isAbsent,
  BuilderBase,
  orElse,
  Update,
  type MapBuilder,
  type Pair,
} from '@relmap/immutable-core';
import type { StreamSource } from '@relmap/stream';
import type { PersistentBiMap } from './persistent-bimap.js';

/**
 * Implements `BiMap.Builder`. The second map is changed from inside the first one's guard, so a
 * hasher or comparator that throws on either side leaves both as they were.
 */
export class BiMapBuilder extends BuilderBase<Pair> {
  private byKey: MapBuilder;
  private byValue: MapBuilder;

  constructor(private built: PersistentBiMap) {
    super(built.context, 2);
    this.byKey = built.keyValueMap.toBuilder();
    this.byValue = built.valueKeyMap.toBuilder();
  }

  get size(): number {
    return this.byKey.size;
  }

  getValue(key: unknown, otherwise?: unknown): unknown {
    return this.byKey.get(key, otherwise);
  }

  getKey(value: unknown, otherwise?: unknown): unknown {
    return this.byValue.get(value, otherwise);
  }

  hasKey(key: unknown): boolean {
    return this.byKey.hasKey(key);
  }

  hasValue(value: unknown): boolean {
    return this.byValue.hasKey(value);
  }

  set(key: unknown, value: unknown): boolean {
    this.checkWritable();
    key = normalizeKey(key);
    value = normalizeKey(value);
    const { changed, previous } = this.byKey.write(
      key,
      value,
      (previous) => isAbsent(previous) && this.byValue.write(value, key, isAbsent).changed,
    );
    if (changed || Object.is(previous, value)) return changed;
    // An eviction changes each map more than once, which only persistent changes do all or nothing.
    this.restart(this.build().set(key, value));
    return true;
  }

  updateValueAtKey(key: unknown, update: unknown, otherwise?: unknown): unknown {
    this.checkWritable();
    const value = this.getValue(key, ABSENT);
    if (!isAbsent(value)) this.set(key, Update(value, update));
    return orElse(value, otherwise);
  }

  updateKeyAtValue(update: unknown, value: unknown, otherwise?: unknown): unknown {
    this.checkWritable();
    const key = this.getKey(value, ABSENT);
    if (!isAbsent(key)) {
      const newKey = Update(key, update);
      this.restart(this.build().updateKeyAtValue(() => newKey, value));
    }
    return orElse(key, otherwise);
  }

  removeKey(key: unknown, otherwise?: unknown): unknown {
    return orElse(this.remove(this.byKey, this.byValue, key), otherwise);
  }

  removeValue(value: unknown, otherwise?: unknown): unknown {
    return orElse(this.remove(this.byValue, this.byKey, value), otherwise);
  }

  removeKeys(keys: StreamSource<unknown>): boolean {
    return this.changeEach(keys, (key) => !isAbsent(this.removeKey(key, ABSENT)));
  }

  removeValues(values: StreamSource<unknown>): boolean {
    return this.changeEach(values, (value) => !isAbsent(this.removeValue(value, ABSENT)));
  }

  build(): PersistentBiMap {
    return (this.built = this.built.withMaps(this.byKey.build(), this.byValue.build()));
  }

  protected setEntry(entry: Pair): boolean {
    return this.set(entry[0], entry[1]);
  }

  private remove(side: MapBuilder, otherSide: MapBuilder, key: unknown): unknown {
    this.checkWritable();
    return side.write(key, ABSENT, (partner) => otherSide.set(partner, ABSENT)).previous;
  }

  private restart(built: PersistentBiMap): void {
    this.built = built;
    this.byKey = built.keyValueMap.toBuilder();
    this.byValue = built.valueKeyMap.toBuilder();
  }
}
