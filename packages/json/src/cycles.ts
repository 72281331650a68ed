// Finds out whether what a collection holds leads back to it.
import { dataTypeOf, entriesOf } from './kinds.js';

/** The types that compare only the first item of an entry. Any other may compare all of it. */
const KEYED_BY_FIRST = /^(Value|Tree|Hash|Sorted|Counting|Array)Map$/;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function partsOf(value: object): Iterable<unknown> {
  if (dataTypeOf(value)) return entriesOf(value);
  if (ArrayBuffer.isView(value)) return [];
  const isListed = / (Array|Map|Set)]/.test(Object.prototype.toString.call(value));
  return isListed ? (value as Iterable<unknown>) : Object.values(value);
}

/** Whether any of `parts` leads to `collection`, or to over `limit` other values. O(what it reaches). */
export function leadBack(parts: unknown[], collection: unknown, limit = Infinity): boolean {
  const reached = new Set(parts.filter(isObject));
  // The loop goes on over what it adds.
  for (const object of reached) {
    if (object === collection) return true;
    for (const part of partsOf(object)) {
      if (--limit < 0) return true;
      if (isObject(part)) reached.add(part);
    }
  }
  return false;
}

/**
 * Whether the keys among the `entries` of `collection` may lead back to it. Many small collections
 * can share one large graph, so it looks only so far, and then assumes that they do. O(entries).
 */
export function mayKeysLeadBack(entries: unknown[], collection: unknown): boolean {
  const isKeyedByFirst = KEYED_BY_FIRST.test(dataTypeOf(collection) as string);
  const keys = isKeyedByFirst ? entries.map((entry) => (entry as unknown[])[0]) : entries;
  const limit = 1024 + 64 * keys.flat(2).length;
  return leadBack(keys, collection, limit);
}
