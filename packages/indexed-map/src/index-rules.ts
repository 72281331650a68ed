// The rules that IndexedMap and ImmutableIndexedMap have in common.
import { checkFunction, isIterable, LENIENT, readJSON, readOptions, refusal } from '@relmap/core';

/** @internal Gives a record's key in an index, or `undefined` to leave the record out. */
export type KeyOf<T> = (record: T) => unknown;

/** @internal Checks the `options` of an index, which knows `names`, and applies `where` to `by`. */
export function readIndex<T>(
  className: string,
  by: KeyOf<T>,
  options: { readonly where?: KeyOf<T> | undefined } | null | undefined,
  ...names: string[]
): KeyOf<T> {
  const { where } = readOptions(className, options, LENIENT, ...names);
  if (where == null) return by;
  checkFunction(className, where, 'where');
  return (record) => (where(record) ? by(record) : undefined);
}

/** @internal Checks what the function of a `groupEach` index gave, and converts each key in it. */
export function listGroupKeys(
  className: string,
  given: unknown,
  convert: (key: unknown) => unknown,
): unknown[] {
  if (given == null) return [];
  if (typeof given === 'string' || !isIterable(given))
    throw refusal(
      className,
      'groupEach needs a list of keys. For one key, such as a string, use group',
    );
  return Array.from(given, (key) => (key === undefined ? key : convert(key))).filter(
    (key) => key !== undefined,
  );
}

/** @internal The message of a `ConflictError`. */
export function conflictMessage(
  className: string,
  indexName: string,
  [holderId, id, key]: string[],
): string {
  return `${className}: the records ${holderId} and ${id} both have the key ${key} in the unique index ${indexName}`;
}

/**
 * @internal Why a record cannot be put, if an index no longer finds the record that it replaces.
 */
export const CHANGED_KEY = 'a key was changed in place, or comp is inconsistent';

/** @internal The records in `json`. The two indexed maps store them alike, so each reads both. */
export function readRecords(className: string, json: unknown): unknown[] {
  const { dataType, value } = Object(json) as Record<string, unknown>;
  const isIndexed = dataType === 'IndexedMap' || dataType === 'ImmutableIndexedMap';
  return readJSON(className, isIndexed && { dataType: className, value });
}
