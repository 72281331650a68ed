import { kindOf } from '@relmap/core';
import {
  checkDepth,
  equalContents,
  equalItems,
  hashContents,
  hashItems,
  type Hash,
} from './contents.js';
import { hashNumber, hashOpaque, hashString, sameValueZero } from './primitives.js';

function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && (value.constructor === Array || !!kindOf(value));
}

/** The commonest compound key. It can hold no cycle, so it needs none of the records below. */
function isTupleOfPrimitives(value: unknown): value is unknown[] {
  return isArray(value) && value.every((item) => typeof item !== 'object');
}

/**
 * Makes a hash function for the parts of one value. It remembers each object, so a shared one is
 * hashed once. An object from which a cycle can be reached hashes as 0: equal cycles may be rolled
 * up differently, so no other hash would agree with `deepEquals`.
 */
function createPartHash(): Hash {
  let known: Map<unknown, number | null> | undefined;
  let cycles = 0;
  let depth = 1;
  return function hash(value) {
    const kind = kindOf(value);
    if (!kind) return hashOpaque(value);
    known ??= new Map();
    const remembered = known.get(value);
    if (remembered === null) cycles++;
    if (remembered !== undefined) return remembered ?? 0;

    const cyclesBefore = cycles;
    known.set(value, null);
    checkDepth(++depth);
    const result = hashContents(value, kind, hash);
    depth--;
    if (cycles > cyclesBefore) return 0;
    known.set(value, result);
    return result;
  };
}

export function deepHash(value: unknown): number {
  if (typeof value === 'string') return hashString(value);
  if (typeof value === 'number') return hashNumber(value);
  if (isTupleOfPrimitives(value)) return hashItems(value, hashOpaque);
  const kind = kindOf(value);
  return kind ? hashContents(value, kind, createPartHash()) : hashOpaque(value);
}

/**
 * Takes each pair of objects as equal from the moment that it meets them. That ends cycles and
 * compares shared objects once, and it is safe because any difference fails the whole comparison.
 */
function equalGraphs(left: unknown, right: unknown): boolean {
  const partners = new Map<unknown, Set<unknown>>();
  const assumed: [Set<unknown>, unknown][] = [];
  const hash = createPartHash();
  let depth = 0;

  // Trying a Set's member against the wrong partner is the exception: forget what that assumed.
  function attempt(compare: () => boolean): boolean {
    const mark = assumed.length;
    if (compare()) return true;
    for (const [others, other] of assumed.splice(mark)) others.delete(other);
    return false;
  }

  function equals(a: unknown, b: unknown): boolean {
    if (sameValueZero(a, b)) return true;
    const kind = kindOf(a);
    if (!kind || kind !== kindOf(b)) return false;
    const others = partners.get(a) ?? new Set();
    if (others.has(b)) return true;
    partners.set(a, others.add(b));
    assumed.push([others, b]);
    checkDepth(++depth);
    const result = equalContents(a, b, kind, equals, hash, attempt);
    depth--;
    return result;
  }

  return equals(left, right);
}

export function deepEquals(a: unknown, b: unknown): boolean {
  if (typeof a === 'string') return a === b;
  if (typeof a !== 'object' || a === b) return sameValueZero(a, b);
  if (isTupleOfPrimitives(a)) return isArray(b) && equalItems(a, b, sameValueZero);
  return equalGraphs(a, b);
}
