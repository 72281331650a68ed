// How a ValueMap or ValueSet shows itself to frameworks and to deep equality. Its table depends on
// the seed and on history, so that is hidden, and accessors stand in for it. They keep no state
// in the collection itself, which may therefore be frozen. No subclass would choose these names.
import { hide } from '@relmap/core';
import type { KeyTable } from './key-table.js';

export const TABLE = 'relmap.table';

/** Vue cannot see into the table, so each read reads this, and each change assigns it. */
export const SIZE = 'relmap.size';

/** A map's values, which Vue wraps when it reads them here. */
export const VALUES = 'relmap.values';

/** A native copy, for deep equality to compare. Pinia assigns it, to hydrate a store. */
const CONTENTS = 'relmap.contents';

export interface Tabled<K> {
  readonly [TABLE]: KeyTable<K>;
  [SIZE]: number;
}

const SIZE_ACCESSORS: PropertyDescriptor & ThisType<Tabled<unknown>> = {
  enumerable: true,
  get() {
    return this[TABLE].announcedSize;
  },
  set(size: number) {
    this[TABLE].announcedSize = size;
  },
};

export const VALUES_GETTER: PropertyDescriptor & ThisType<Tabled<unknown>> = {
  get() {
    return this[TABLE].values;
  },
};

/** Gives `collection` its `table`. `contents` gets and sets all that it holds. */
export function install(collection: object, table: unknown, contents: PropertyDescriptor): void {
  hide(collection, TABLE, table);
  Object.defineProperty(collection, SIZE, SIZE_ACCESSORS);
  Object.defineProperty(collection, CONTENTS, contents);
}

/** Ends a change, by telling whoever watches `collection`. */
export function announce<K>(collection: Tabled<K>): void {
  // Not `[SIZE]`: V8 inlines a setter only if its name is spelled out.
  collection['relmap.size'] = collection[TABLE].size;
}

/** The position of `key`, or a negative number. It uses the size, since a minifier would drop a bare read of it. */
export function watchedFind<K>(collection: Tabled<K>, key: K): number {
  const position = collection[TABLE].find(key);
  return collection[SIZE] > 0 ? position : -1;
}
