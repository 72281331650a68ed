/** A tuple: a key with one of its values. */
export type KeyValue<K, V> = [key: K, value: V];

/** An entry: a key with its array. */
export type KeyValues<K, V> = [key: K, values: V[]];

/** A read-only {@link KeyValue}. */
export type ROKeyValue<K, V> = readonly [key: K, value: V];

/** A read-only {@link KeyValues}. */
export type ROKeyValues<K, V> = readonly [key: K, values: readonly V[]];

/** The callback of `everyEntry`, `someEntry`, `mapEntries` and `filterEntries`. */
export type EntryCallback<K, V, Result> = (
  entry: KeyValues<K, V>,
  entryIndex: number,
  entries: KeyValues<K, V>[],
) => Result;

/** The callback of `everyKey`, `someKey`, `mapKeys` and `filterKeys`. */
export type KeyCallback<K, V, Result> = (
  key: K,
  values: V[],
  entryIndex: number,
  entries: KeyValues<K, V>[],
) => Result;

/** The callback of `everyTuple`, `someTuple`, `mapTuples` and `filterTuples`. */
export type TupleCallback<K, V, Result> = (
  tuple: KeyValue<K, V>,
  entryIndex: number,
  valueIndex: number,
  entries: KeyValues<K, V>[],
) => Result;

/** The callback of `everyValue`, `someValue`, `mapValues` and `filterValues`. */
export type ValueCallback<K, V, Result> = (
  value: V,
  key: K,
  entryIndex: number,
  valueIndex: number,
  entries: KeyValues<K, V>[],
) => Result;
