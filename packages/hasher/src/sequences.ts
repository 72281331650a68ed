import { isIterable } from '@relmap/core';
import type { Equals, Hash } from './rows.js';
import { combine } from './primitives.js';

type Source = Iterable<unknown> | undefined;

export function sampleLimit(maxStepBits = 10): number {
  if (!Number.isInteger(maxStepBits) || maxStepBits < 0 || maxStepBits > 32) {
    throw new RangeError('Hasher: maxStepBits is not an integer from 0 to 32');
  }
  return 2 ** maxStepBits;
}

/** Hashes the length and at most `limit` items, evenly spread from the first to the last. */
export function hashSample(items: readonly unknown[], hash: Hash, limit: number): number {
  const count = Math.min(items.length, limit);
  const step = (items.length - 1) / Math.max(count - 1, 1);
  let result = items.length;
  for (let taken = 0; taken < count; taken++) {
    result = combine(result, hash(items[Math.round(taken * step)]));
  }
  return result;
}

export function hashPrefix(source: Source, hash: Hash, limit: number): number {
  let result = 5;
  for (const item of source ?? []) {
    result = combine(result, hash(item));
    if (--limit === 0) break;
  }
  return result;
}

export function isSource(value: unknown): boolean {
  return value === undefined || isIterable(value);
}

export function equalSequences(a: Source, b: Source, equals: Equals): boolean {
  if (a === b) return true;
  const others = (b ?? [])[Symbol.iterator]();
  try {
    for (const item of a ?? []) {
      const other = others.next();
      if (other.done || !equals(item, other.value)) return false;
    }
    return !!others.next().done;
  } finally {
    others.return?.();
  }
}
