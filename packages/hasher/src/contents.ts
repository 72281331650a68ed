// One level of hashing and comparing, for each kind of object that `kindOf` names. The caller says
// what to do with the parts, so the deep and the shallow hashers share this code.
import { MAX_DEPTH } from '@relmap/core';
import { combine, hashOpaque, hashString } from './primitives.js';

export type Hash = (value: unknown) => number;
export type Equals = (a: unknown, b: unknown) => boolean;
type Properties = Record<PropertyKey, unknown>;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH)
    throw new RangeError(`Hasher: a value nests over ${MAX_DEPTH} levels deep`);
}

export function hashProperties(object: object, hashValue: Hash, hashKey = hashOpaque): number {
  let sum = 0;
  for (const key of Reflect.ownKeys(object)) {
    sum = (sum + combine(hashKey(key), hashValue((object as Properties)[key]))) | 0;
  }
  return combine(3, sum);
}

export function equalProperties(a: object, b: object, equals: Equals): boolean {
  const keys = Reflect.ownKeys(a);
  if (keys.length !== Reflect.ownKeys(b).length) return false;
  for (const key of keys) {
    if (!Object.hasOwn(b, key) || !equals((a as Properties)[key], (b as Properties)[key])) {
      return false;
    }
  }
  return true;
}

export function hashItems(items: ArrayLike<unknown>, hash: Hash): number {
  let result = items.length;
  for (let index = 0; index < items.length; index++) result = combine(result, hash(items[index]));
  return result;
}

export function equalItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>, equals: Equals): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!equals(a[index], b[index])) return false;
  return true;
}

/** The entries of a Map, Set or persistent collection, each as an array. */
function entriesOf(collection: unknown, kind: string): unknown[][] {
  return Array.from(collection as Iterable<unknown[]>, (item) => (kind === 'Set' ? [item] : item));
}

export function hashContents(value: unknown, kind: string, hash: Hash): number {
  if (kind === 'Object') return hashProperties(value as object, hash);
  if (kind === 'Date') return combine(4, hash(Number(value)));
  if (kind.endsWith('Array')) return hashItems(value as unknown[], hash);
  let sum = 0;
  for (const entry of entriesOf(value, kind)) sum = (sum + hashItems(entry, hash)) | 0;
  return combine(hashString(kind), sum);
}

/**
 * `hash` must agree with `equals`; it narrows the search for each entry's partner. `attempt` runs
 * each comparison that may fail without making the whole fail.
 */
export function equalContents(
  a: unknown,
  b: unknown,
  kind: string,
  equals: Equals,
  hash: Hash,
  attempt = (compare: () => boolean): boolean => compare(),
): boolean {
  if (kind === 'Object') return equalProperties(a as object, b as object, equals);
  if (kind === 'Date') return Object.is(Number(a), Number(b));
  if (kind.endsWith('Array')) return equalItems(a as unknown[], b as unknown[], equals);

  const [ours, theirs] = [entriesOf(a, kind), entriesOf(b, kind)];
  if (ours.length !== theirs.length) return false;
  const unmatched = new Map<number, unknown[][]>();
  for (const entry of theirs) {
    const key = hashItems(entry, hash);
    if (!unmatched.get(key)?.push(entry)) unmatched.set(key, [entry]);
  }
  for (const entry of ours) {
    const others = unmatched.get(hashItems(entry, hash)) ?? [];
    let at = others.length - 1;
    while (at >= 0 && !attempt(() => equalItems(entry, others[at], equals))) at--;
    if (at < 0) return false;
    others.splice(at, 1);
  }
  return true;
}
