import type { KeyStore } from '@relmap/core';

/** Any value but `undefined`. The `[]` makes TypeScript take `[a, b]` for a tuple, and not an array. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it means just that
export type AnyKey = {} | null | [];

/** The options of an `IndexedMap`. */
export interface IndexedMapOptions<Id, T> {
  /** Gives a record's id, which must not change. */
  id: (record: T) => Id;
  /** Keeps the ids, and so decides how they compare. Their type comes from `id` alone. */
  ids?: KeyStore<[Id][Id extends unknown ? 0 : never]> | undefined;
}

/** The options of an index. */
export interface IndexOptions<T, Store> {
  /** The key store that makes the index, such as `byValue()` or `inOrder()`. */
  keys?: Store | undefined;
  /** Says which records it has. By default it has all whose key is not `undefined`. */
  where?: ((record: T) => unknown) | undefined;
  /** What errors call it. */
  name?: string | undefined;
}

/** The options of an index of groups. */
export interface GroupOptions<T, Store> extends IndexOptions<T, Store> {
  /** Makes the groups, so that an observable Set can track their members. It must compare by identity. */
  sets?: Pick<KeyStore<unknown>, 'createSet'> | undefined;
}
