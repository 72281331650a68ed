import { checkIterable, isTuple } from '@relmap/core';
import type { StreamSource } from '@relmap/stream';
import { describe } from './describe.js';

const BAD_KEY = 'RELMAP_BAD_KEY';

/** The error for a key that a context cannot `action`, such as "hash" or "order". */
export function badKey(typeTag: string, action: string, key: unknown): TypeError {
  const error = new TypeError(`${typeTag}: cannot ${action} the key ${describe(key)}`);
  return Object.assign(error, { code: BAD_KEY });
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

/** Applies `change` to each item, and adds the position to the error for a bad key. O(n). */
export function changeEach<T>(
  typeTag: string,
  source: StreamSource<T>,
  change: (item: T, index: number) => boolean,
): boolean {
  let changed = false;
  let index = 0;
  for (const item of source === undefined ? [] : checkIterable(typeTag, source)) {
    try {
      if (change(item, index)) changed = true;
    } catch (error) {
      if ((error as { code?: string } | null)?.code !== BAD_KEY) throw error;
      throw new TypeError(`${typeTag}: entry ${index}: ${(error as Error).message}`, {
        cause: error,
      });
    }
    index++;
  }
  return changed;
}
