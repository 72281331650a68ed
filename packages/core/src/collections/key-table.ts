// A ValueMap, a TreeMap and their sets keep all that they hold in a table. That depends on history, so
// it is hidden, and accessors show the collection to frameworks and to deep equality. They keep no state
// in the collection itself, which may therefore be frozen. No subclass would choose these names.
import { hide } from '../base/hide.js';
import { normalizeKey } from '../base/normalize-key.js';
import { refuseReadonly } from '../frameworks/vue.js';

/**
 * Finds the keys of an {@link AbstractMap} or {@link AbstractSet}. A position holds only until the
 * next call. A table must be sealed: Vue then leaves it alone, and its keys keep their identity.
 */
export interface KeyTable<K> {
  /** The number of keys. */
  readonly size: number;
  /** The size as frameworks last heard it. */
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
  /** Whether `other` takes the same keys for one. */
  comparesLike(other: KeyTable<K>): boolean;
}

/** The hidden fields of a collection over a {@link KeyTable}. */
export interface Tabled<Table> {
  /** All that it holds. */
  readonly 'relmap.table': Table;
  /** Vue cannot see into the table, so each read reads this, and each change assigns it. */
  'relmap.size': number;
}

type AnyTabled = Tabled<KeyTable<unknown>>;

const SIZE_ACCESSORS: PropertyDescriptor & ThisType<AnyTabled> = {
  enumerable: true,
  get() {
    return this['relmap.table'].announcedSize;
  },
  set(size: number) {
    this['relmap.table'].announcedSize = size;
  },
};

/** `contents` gets a native copy, for deep equality to compare. Pinia assigns it, to hydrate a store. */
export function install(collection: object, table: unknown, contents: PropertyDescriptor): void {
  hide(collection, 'relmap.table', table);
  Object.defineProperty(collection, 'relmap.size', SIZE_ACCESSORS);
  Object.defineProperty(collection, 'relmap.contents', contents);
}

/** Ends a change to the keys, by telling whoever watches `collection`. */
export function announceSize(collection: Tabled<KeyTable<unknown>>): void {
  // The names are literals, since only then does V8 inline an accessor.
  collection['relmap.size'] = collection['relmap.table'].size;
}

/** The position of `key`, or a negative number. It uses the size, since a minifier would drop a bare read of it. */
export function watchedFind<K>(collection: Tabled<KeyTable<K>>, key: K): number {
  const position = collection['relmap.table'].find(key);
  return collection['relmap.size'] > 0 ? position : -1;
}

export function removeKey<K>(collection: Tabled<KeyTable<K>>, key: K): boolean {
  refuseReadonly(collection);
  const wasPresent = collection['relmap.table'].remove(key);
  if (wasPresent) announceSize(collection);
  return wasPresent;
}

export function clearTable(collection: Tabled<KeyTable<unknown>>): void {
  refuseReadonly(collection);
  collection['relmap.table'].clear();
  announceSize(collection);
}

/** The `storedKey` of the store called `storeName`, whose Maps have a {@link KeyTable}. */
export function storedKeyInTable<K>(storeName: string, map: ReadonlyMap<K, unknown>, key: K): K {
  // Pinia hydrates a map by assigning it the fields of another.
  if (!('relmap.table' in map))
    throw new TypeError(`${storeName}: the map was filled from one without this store`);
  const tabled = map as unknown as Tabled<KeyTable<K>>;
  const position = watchedFind(tabled, key);
  return position < 0 ? normalizeKey(key) : tabled['relmap.table'].keyAt(position);
}
