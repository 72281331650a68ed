// A user's subclass of `AbstractMap` or `AbstractSet` supplies a `KeyTable`. relmap uses `Table`.
import { announceKeys, KEY_SIGNAL, read, TABLE } from '../frameworks/boundary.js';

/**
 * Finds the keys of an {@link AbstractMap} or {@link AbstractSet}. A position holds only until the
 * next call. A table must be sealed, so that no proxy wraps it and its keys keep their identity.
 */
export interface KeyTable<K> {
  /** The number of keys. */
  readonly size: number;
  /** The size that was last announced to watchers. */
  announcedSize: number;
  /** The position of `key`, or a negative number. */
  find(key: K): number;
  /** The key at `position`. */
  keyAt(position: number): K;
  /** Adds `key`, unless it is present. */
  add(key: K): unknown;
  /** Returns whether `key` was present. */
  remove(key: K): boolean;
  /** Removes every key. */
  clear(): void;
  /** Whether `other` treats the same keys as equal. */
  comparesLike(other: KeyTable<K>): boolean;
}

/** The hidden fields of a collection over a {@link KeyTable}. */
export interface Tabled<Table> {
  /** All that it holds. */
  readonly 'relmap.table': Table;
  /** A proxy cannot see into the table, so each lookup reads this, and each change assigns it. */
  'relmap.size': number;
}

const SIZE = 'relmap.size';

type Accessors = PropertyDescriptor & ThisType<Tabled<KeyTable<unknown>>>;

const SIZE_ACCESSORS: Accessors = {
  get() {
    return read(this).size;
  },
  set(size: number) {
    if (size !== this[TABLE].announcedSize) announceKeys(this);
  },
};

const KEY_SIGNAL_SETTER: Accessors = {
  set() {
    this[TABLE].announcedSize = this[TABLE].size;
  },
};

/** Makes `collection` a {@link Tabled}. */
export function supportKeyTable(collection: object): void {
  Object.defineProperties(collection, { [SIZE]: SIZE_ACCESSORS, [KEY_SIGNAL]: KEY_SIGNAL_SETTER });
}

/**
 * Ends a change to the keys, by telling whoever watches `collection`.
 *
 * @deprecated relmap's own collections no longer use a {@link KeyTable}.
 */
export function announceSize(collection: Tabled<KeyTable<unknown>>): void {
  collection[SIZE] = collection[TABLE].size;
}
