// The fast path of the default order, which recurses and allocates little. It passes a large or
// unusual key to `general-order.ts`, and gives the same answers as that file.
import { dataOf, hasSymbols, kindOf, timeOf } from '@relmap/core';
import { adviceOn } from './advice.js';
import { withCapabilities, type Comparison } from './capabilities.js';
import { compareDeeply, comparePrimitives, partsOf, unorderablePartOf } from './general-order.js';
import { splitPrefix } from './markers.js';
import { areSameKey } from './same-key.js';

type Fields = Record<string, unknown>;

/**
 * The recursion budget. An array or object divides its budget among its parts, and the recursion
 * ends where less than 1 is left. That limits both the depth and how often a shared part is read.
 */
const BUDGET = 256;

/** This repeats `comparePrimitives`, so that V8 sees only numbers here and optimises `<`. */
export function compareNumbers(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : comparePrimitives(a, b);
}

function compareParts(a: unknown, b: unknown, budget: number): number {
  if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  return compareData(a, b, budget);
}

/** Both keys are comparable, so an array or a Date here is never an instance of a subclass. */
function compareData(left: unknown, right: unknown, budget: number): number {
  if (left === right) return 0;
  const a = dataOf(left);
  const b = dataOf(right);
  if (Array.isArray(a) && Array.isArray(b)) return compareItems(a, b, budget);
  if (a instanceof Date && b instanceof Date) return compareNumbers(timeOf(a), timeOf(b));
  if (kindOf(a) === 'Object' && kindOf(b) === 'Object')
    return compareFields(new ListedFields(a as Fields, budget), b as Fields);
  return typeof a === typeof b && typeof a !== 'object'
    ? comparePrimitives(a, b)
    : compareDeeply(a, b);
}

function compareItems(a: readonly unknown[], b: readonly unknown[], budget: number): number {
  budget = (budget / (a.length + 1)) | 0;
  for (let index = 0; index < a.length && index < b.length; index++) {
    if (budget === 0 && typeof a[index] === 'object') return compareDeeply(a, b);
    const order = compareParts(a[index], b[index], budget);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

const isAscending = (name: string, at: number, names: string[]): boolean =>
  at === 0 || names[at - 1] < name;

/** A plain object, read once for any number of comparisons. */
class ListedFields {
  readonly names: string[];
  readonly values: unknown[];
  readonly isSorted: boolean;
  /** The budget of each value. */
  readonly share: number;

  constructor(
    readonly fields: Fields,
    readonly budget: number,
  ) {
    this.names = Object.keys(fields);
    this.values = Object.values(fields);
    this.isSorted = this.names.every(isAscending);
    this.share = (budget / (this.names.length + 1)) | 0;
  }
}

/**
 * Of the names whose values differ, the first in sorted order decides. If both objects list the
 * same names in the same order, this finds that name without sorting.
 */
function compareFields(a: ListedFields, b: Fields): number {
  const { names, values, share, isSorted } = a;
  let count = 0;
  let order = 0;
  let decider = '';
  for (const name in b) {
    if (!Object.prototype.hasOwnProperty.call(b, name)) continue;
    if (name !== names[count] || share === 0) return compareSorted(a, b);
    if (order === 0 || (!isSorted && name < decider)) {
      const next = compareParts(values[count], b[name], share);
      if (next !== 0) decider = name;
      order = next || order;
    }
    count++;
  }
  return count === names.length ? order : compareSorted(a, b);
}

function compareSorted(a: ListedFields, b: Fields): number {
  return compareItems(partsOf(a.fields, 'Object'), partsOf(b, 'Object'), a.budget);
}

const isObject = (part: unknown): boolean => kindOf(part) === 'Object';

/**
 * `comparing` for an array that holds plain objects. It reads the fields of each object only once.
 * `budget` is the budget of each item.
 */
function comparingItems(items: readonly unknown[], budget: number): Comparison {
  const listed = items.map((item) =>
    isObject(item) && dataOf(item) === item ? new ListedFields(item as Fields, budget) : undefined,
  );
  return (other) => {
    const b = dataOf(other);
    if (!Array.isArray(b)) return compareDeeply(items, b);
    for (let index = 0; index < items.length && index < b.length; index++) {
      const fields = listed[index];
      const theirs = dataOf(b[index]);
      const order =
        fields && isObject(theirs)
          ? compareFields(fields, theirs as Fields)
          : compareParts(items[index], theirs, budget);
      if (order !== 0) return order;
    }
    return items.length - b.length;
  };
}

/** `compare(key, other)` for a search. It reads `key`, and an array's objects, only once. */
function comparing(key: unknown): Comparison {
  const a = dataOf(key);
  if (Array.isArray(a)) {
    const budget = (BUDGET / (a.length + 1)) | 0;
    if (budget > 0 && a.some(isObject)) return comparingItems(a, budget);
    return (other) => {
      const b = dataOf(other);
      return Array.isArray(b) ? compareItems(a, b, BUDGET) : compareDeeply(a, b);
    };
  }
  if (a instanceof Date) {
    const time = timeOf(a);
    return (other) => {
      const b = dataOf(other);
      return b instanceof Date ? compareNumbers(time, timeOf(b)) : compareDeeply(a, b);
    };
  }
  if (kindOf(a) !== 'Object') return (other) => compareParts(a, other, BUDGET);
  const listed = new ListedFields(a as Fields, BUDGET);
  return (other) => {
    const b = dataOf(other);
    return kindOf(b) === 'Object' ? compareFields(listed, b as Fields) : compareDeeply(a, b);
  };
}

/** It also answers `false` if the budget runs out. */
function isSurelyComparable(part: unknown, budget: number): boolean {
  if (typeof part !== 'object') return typeof part !== 'symbol' && typeof part !== 'function';
  if (budget === 0) return false;
  const data = dataOf(part);
  if (typeof data !== 'object') return isSurelyComparable(data, budget);
  const kind = kindOf(data);
  const parts =
    kind === 'Object' && !hasSymbols(data as object)
      ? Object.values(data as object)
      : kind === 'Array' && (data as unknown[]);
  if (!parts) return kind === 'Date' || data === null;
  budget = (budget / (parts.length + 1)) | 0;
  for (let index = 0; index < parts.length; index++)
    if (!isSurelyComparable(parts[index], budget)) return false;
  return true;
}

function compare(a: unknown, b: unknown): number {
  const order = compareParts(a, b, BUDGET);
  // A user's comparator may call this with keys that have no default order. A 0 could merge two
  // such keys, so it is checked again.
  const isSure =
    order !== 0 || a === b || (isSurelyComparable(a, BUDGET) && isSurelyComparable(b, BUDGET));
  if (isSure) return order;
  return compareDeeply(a, b) || (areSameKey(a, b) ? 0 : NaN);
}

const hasText = (data: unknown, text: string): boolean =>
  typeof data === 'string' && data.startsWith(text);

function comparingPrefix(prefix: string | readonly unknown[]): Comparison | undefined {
  if (typeof prefix === 'string')
    return (key) => (hasText(dataOf(key), prefix) ? 0 : compareParts(prefix, key, BUDGET));
  const [wholeItems, text] = splitPrefix(prefix);
  const leastMatch = text === undefined ? prefix : [...wholeItems, text];
  if (!isComparable(leastMatch)) return undefined;
  const { length } = wholeItems;
  const matches = (data: unknown): boolean =>
    Array.isArray(data) &&
    compareItems(wholeItems, data.slice(0, length), BUDGET) === 0 &&
    (text === undefined || hasText(dataOf(data[length]), text));
  return (key) => (matches(dataOf(key)) ? 0 : compareParts(leastMatch, key, BUDGET));
}

export const isComparable = (key: unknown): boolean =>
  isSurelyComparable(key, BUDGET) || !unorderablePartOf(key);

export const DEFAULT_COMP = /* @__PURE__ */ withCapabilities(
  { isComparable, compare },
  {
    hasDefaultSortPrefixes: true,
    agreesWithOperators: true,
    comparesByValue: true,
    comparing,
    comparingPrefix,
    explainRefusal: adviceOn,
  },
);
