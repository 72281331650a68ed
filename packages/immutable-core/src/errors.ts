import { forEachItem, isTuple, quote, refusal } from '@relmap/core';
import type { StreamSource } from '@relmap/stream';
import { isAbsent } from './edit.js';

/** The error for a key that a context cannot `action`, such as "hash". */
export function badKey(typeTag: string, action: string, key: unknown): TypeError {
  return refusal(typeTag, `cannot ${action} the key ${quote(key)}`);
}

/** Returns `value`, or throws a `TypeError` if it is the token that stands for no entry. */
export function storable<V>(typeTag: string, value: V): V {
  if (isAbsent(value)) throw refusal(typeTag, 'the token of modifyAt cannot be stored');
  return value;
}

/** Throws a `TypeError` unless `entry` is a pair (`length` 2) or a triple (3). */
export function checkEntry(typeTag: string, entry: unknown, length: number, index?: number): void {
  if (isTuple(entry, length)) return;
  const subject = index === undefined ? 'the entry' : `entry ${index}`;
  throw new TypeError(`${typeTag}: ${subject} is not a ${length === 2 ? 'pair' : 'triple'}`);
}

/** Returns `bits`, or throws a `RangeError` if it is not an integer from `min` to `max`. */
export function checkBlockSize(typeTag: string, bits: number, min: number, max: number): number {
  if (Number.isInteger(bits) && bits >= min && bits <= max) return bits;
  throw new RangeError(`${typeTag}: blockSizeBits is not an integer from ${min} to ${max}`);
}

/** Throws a `TypeError` unless `context` makes one of the maps named in `expected`. */
export function checkMapContext(
  typeTag: string,
  option: string,
  context: { typeTag: string } | undefined,
  expected = ['HashMap', 'SortedMap'],
): void {
  if (expected.includes(context?.typeTag as string)) return;
  throw new TypeError(`${typeTag}: ${option} is not a ${expected.join(' or ')} context`);
}

/** Applies `change` to each item. A bad key's error gets its position, from `index`. O(n). */
export function changeEach<T>(
  typeTag: string,
  source: StreamSource<T>,
  change: (item: T, index: number) => boolean,
  index = 0,
): boolean {
  let changed = false;
  const visit = (item: T, position: number): void => {
    if (change(item, position)) changed = true;
  };
  if (source !== undefined) forEachItem(typeTag, source, visit, index);
  return changed;
}
