// The rules that the indexes of IndexedMap and of ImmutableIndexedMap have in common.
import { checkFunction, isIterable, LENIENT, readOptions, refusal } from '@relmap/core';

/** @internal Gives a record's key in an index, or `undefined` to leave the record out. */
export type KeyOf<T> = (record: T) => unknown;

/** @internal Checks the `options` of an index, which knows `names`, and applies `where` to `by`. */
export function readIndex<T, Options extends { readonly where?: KeyOf<T> | undefined }>(
  className: string,
  by: KeyOf<T>,
  options: Options | null | undefined,
  ...names: string[]
): [keyOf: KeyOf<T>, options: Partial<Options>] {
  const checked = readOptions(className, options, LENIENT, ...names);
  const { where } = checked;
  if (where == null) return [by, checked];
  checkFunction(className, where, 'where');
  return [(record) => (where(record) ? by(record) : undefined), checked];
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
