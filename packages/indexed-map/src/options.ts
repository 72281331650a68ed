import type { KeyStore, ViewType } from '@relmap/core';

/** Any value but `undefined`. The `[]` makes TypeScript infer a tuple for `[a, b]`. */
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
  /** Makes the groups, so that an observable Set can track them. It must compare by identity. */
  sets?: Pick<KeyStore<unknown>, 'createSet'> | undefined;
}

/** The options of a sorted index. */
export interface SortedOptions<T, Store> extends IndexOptions<T, Store> {
  /** `inOrder()`, with or without a `comp`. */
  keys: Store;
}

/** An `inOrder()` store whose order accepts the keys `K`, and perhaps others too. */
export interface SortingStore<K> {
  /** As in a `KeyStore`. Its type checks the keys, except `undefined`, which no index stores. */
  readonly storedKey?:
    | { method(map: never, key: K): unknown }['method']
    | { method(map: never, key: Exclude<K, undefined>): unknown }['method'];
  /** Its Maps keep their keys in order. */
  readonly sortsKeys: true;
  /** For the types alone: what a sorted index is. */
  readonly listType?: ViewType;
}

/** The sorted index of the records `T`, by the keys `K`, that `Store` makes. */
export type SortedViewOf<Store, K, T> = Store extends {
  readonly listType?: (infer Type extends ViewType) | undefined;
}
  ? (Type & { readonly key: K; readonly value: T })['view']
  : never;

/** The changes of one `batch`. */
export interface Batch<Id, T> {
  /** The records to put. The last one of an id wins. */
  readonly put?: Iterable<T> | undefined;
  /** The ids to delete. One that is absent, or is also put, is ignored. */
  readonly delete?: (Iterable<Id> & object) | undefined;
}
