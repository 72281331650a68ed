// The one definition of what is in a key. Every hasher, equality and order reads keys through it.
import { isArrayKind, isTemporalKind, type Family, type Kind } from './kind.js';

/** The property names that count in a key. Non-enumerable ones do not: libraries add those. */
export function namesOf(object: object): (string | symbol)[] {
  const names: (string | symbol)[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) names.push(symbol);
  }
  return names;
}

/** Whether `for…in` misses any property of `object`, so that only {@link namesOf} can list them. */
export function hasSymbols(object: object): boolean {
  return Object.getOwnPropertySymbols(object).length > 0;
}

/** The time of a Date, by which it compares. `Number(date)` takes ten times as long. */
export function timeOf(date: Date): number {
  return date.valueOf();
}

/**
 * The contents of `value`, whose {@link kindOf} is `kind`. The order of the rows never matters, and
 * the order within a row does. So an array is one row, and an object has a row for each property.
 * O(its parts).
 */
export function rowsOf(value: unknown, kind: string): (readonly unknown[])[] {
  const known = kind as Kind;
  if (known === 'Object')
    return namesOf(value as object).map((name) => [name, (value as never)[name]]);
  if (isArrayKind(known)) return [value as unknown[]];
  if (known === 'Date') return [[timeOf(value as Date)]];
  if (isTemporalKind(known)) return [[String(value)]];
  const isSet = (known satisfies 'Set' | 'Map' | Family) === 'Set';
  return Array.from(value as Iterable<unknown[]>, (item) => (isSet ? [item] : item));
}
