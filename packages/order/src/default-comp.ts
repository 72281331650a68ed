// The direct way through the default order: by recursion, with no rows made. It hands whatever is
// large or unusual to `general-order.ts`, and gives the same answers.
import { dataOf, hasSymbols, kindOf, timeOf } from '@relmap/core';
import { compareDeeply, comparePrimitives, misfitIn, partsOf } from './general-order.js';
import { areSameKey } from './same-key.js';

type Fields = Record<string, unknown>;

/**
 * An array or object shares its room among its parts, and one that is left with less than 1 ends the
 * recursion. That bounds both the depth, and how often a shared part is read.
 */
const ROOM = 256;

/** Not `comparePrimitives`, whose `<` has seen every type, and so is not compiled for any. */
function compareNumbers(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : comparePrimitives(a, b);
}

function compareParts(a: unknown, b: unknown, room: number): number {
  if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  return compareData(a, b, room);
}

/** Both are comparable, so any array is a plain one, and so is any Date. */
function compareData(left: unknown, right: unknown, room: number): number {
  if (left === right) return 0;
  const a = dataOf(left);
  const b = dataOf(right);
  if (Array.isArray(a) && Array.isArray(b)) return compareItems(a, b, room);
  if (a instanceof Date && b instanceof Date) return compareNumbers(timeOf(a), timeOf(b));
  if (kindOf(a) === 'Object' && kindOf(b) === 'Object')
    return compareFields(new Listed(a as Fields, room), b as Fields);
  return typeof a === typeof b && typeof a !== 'object'
    ? comparePrimitives(a, b)
    : compareDeeply(a, b);
}

function compareItems(a: readonly unknown[], b: readonly unknown[], room: number): number {
  room = (room / (a.length + 1)) | 0;
  for (let index = 0; index < a.length && index < b.length; index++) {
    if (room === 0 && typeof a[index] === 'object') return compareDeeply(a, b);
    const order = compareParts(a[index], b[index], room);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

const isAscending = (name: string, at: number, names: string[]): boolean =>
  at === 0 || names[at - 1] < name;

/** A plain object, read once for any number of comparisons. */
class Listed {
  readonly names: string[];
  readonly values: unknown[];
  readonly isSorted: boolean;
  /** The room of each value. */
  readonly share: number;

  constructor(
    readonly fields: Fields,
    readonly room: number,
  ) {
    this.names = Object.keys(fields);
    this.values = Object.values(fields);
    this.isSorted = this.names.every(isAscending);
    this.share = (room / (this.names.length + 1)) | 0;
  }
}

/** If both have the same names in the same order, the least name with a difference decides. */
function compareFields(a: Listed, b: Fields): number {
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

function compareSorted(a: Listed, b: Fields): number {
  return compareItems(partsOf(a.fields, 'Object'), partsOf(b, 'Object'), a.room);
}

/** `compare(key, other)`, for a search: it reads the first level of `key` only once. */
export function comparingByDefault(key: unknown): (other: unknown) => number {
  const a = dataOf(key);
  if (Array.isArray(a)) {
    return (other) => {
      const b = dataOf(other);
      return Array.isArray(b) ? compareItems(a, b, ROOM) : compareDeeply(a, b);
    };
  }
  if (a instanceof Date) {
    const time = timeOf(a);
    return (other) => {
      const b = dataOf(other);
      return b instanceof Date ? compareNumbers(time, timeOf(b)) : compareDeeply(a, b);
    };
  }
  if (kindOf(a) !== 'Object') return (other) => compareParts(a, other, ROOM);
  const listed = new Listed(a as Fields, ROOM);
  return (other) => {
    const b = dataOf(other);
    return kindOf(b) === 'Object' ? compareFields(listed, b as Fields) : compareDeeply(a, b);
  };
}

/** `false` also where it has no room to tell. */
function isSurelyComparable(part: unknown, room: number): boolean {
  if (typeof part !== 'object') return typeof part !== 'symbol' && typeof part !== 'function';
  if (room === 0) return false;
  const data = dataOf(part);
  if (typeof data !== 'object') return isSurelyComparable(data, room);
  const kind = kindOf(data);
  const parts =
    kind === 'Object' && !hasSymbols(data as object)
      ? Object.values(data as object)
      : kind === 'Array' && (data as unknown[]);
  if (!parts) return kind === 'Date' || data === null;
  room = (room / (parts.length + 1)) | 0;
  for (let index = 0; index < parts.length; index++)
    if (!isSurelyComparable(parts[index], room)) return false;
  return true;
}

function compare(a: unknown, b: unknown): number {
  const order = compareParts(a, b, ROOM);
  // A comp of the user's may pass on keys that we would refuse, and those must not merge.
  const isSure = order !== 0 || (isSurelyComparable(a, ROOM) && isSurelyComparable(b, ROOM));
  if (isSure || a === b) return order;
  return compareDeeply(a, b) || (areSameKey(a, b) ? 0 : NaN);
}

export const DEFAULT_COMP = {
  isComparable: (key: unknown): boolean => isSurelyComparable(key, ROOM) || !misfitIn(key),
  compare,
  'relmap.isDefault': (comp: unknown): boolean => comp === DEFAULT_COMP,
};

/** Whether `comp` is the default order of any copy of this package. An object spread from one is not. */
export function isDefault(comp: unknown): boolean {
  return !!(comp as Partial<typeof DEFAULT_COMP>)['relmap.isDefault']?.(comp);
}
