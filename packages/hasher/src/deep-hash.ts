// The fast path for hashing a small key. It recurses, and gives the same hash as `hashOutlined`.
import { dataOf, hasSymbols, kindOf, rowsOf, timeOf } from '@relmap/core';
import { hashName } from './name-hashes.js';
import { hashOutlined } from './outlined.js';
import { HAS_SYMBOLS, isPlainArray, isPlainObject, NOT_PLAIN } from './plain.js';
import { fold, hashNumber, hashOpaque, hashString, hashText } from './primitives.js';
import { FEW_OBJECTS, hashRows, type Fields } from './rows.js';

/** @internal The caller's own hash, flags included, of a key that is a pair. 0 declines the key. */
export type PairHash = (items: unknown[]) => number;

/** The state of one call. It is not in a module's variable, since a getter may hash another key. */
interface Walk {
  readonly seed: number;
  objects: number;
  /** The flags of the parts that have been read. */
  flags: number;
  readonly hashPair: PairHash | undefined;
}

const OBJECT = /* @__PURE__ */ hashString('Object');
const DATE = /* @__PURE__ */ hashString('Date');

function hashPart(part: unknown, walk: Walk): number {
  if (typeof part === 'number') return hashNumber(part, walk.seed);
  if (typeof part === 'string') return hashText(part, walk.seed);
  return typeof part === 'object' && part ? hashObject(part, walk) : hashOpaque(part, walk.seed);
}

function hashObject(part: object, walk: Walk): number {
  if (Array.isArray(part)) {
    if (isPlainArray(part)) return hashItems(part, walk);
  } else if (isPlainObject(part)) return hashFields(part as Fields, walk);
  walk.flags |= NOT_PLAIN;
  return hashData(dataOf(part), walk);
}

function hashData(data: unknown, walk: Walk): number {
  const kind = kindOf(data);
  if (!kind) return hashOpaque(data, walk.seed);
  if (kind === 'Array') return hashItems(data as unknown[], walk);
  if (kind === 'Object' && !hasSymbols(data as object)) return hashFields(data as Fields, walk);
  if (++walk.objects > FEW_OBJECTS) return 0;
  return kind === 'Date' ? hashDate(data as Date, walk.seed) : hashByRows(data, kind, walk);
}

function hashItems(items: unknown[], walk: Walk): number {
  if (++walk.objects > FEW_OBJECTS) return 0;
  const { seed } = walk;
  const given = items.length === 2 && walk.objects === 1 && walk.hashPair?.(items);
  if (given) {
    walk.flags = given;
    return given;
  }
  let hash = items.length;
  for (let index = 0; index < items.length; index++)
    hash = fold(hash, hashPart(items[index], walk), seed);
  return hash;
}

function hashFields(fields: Fields, walk: Walk): number {
  if (++walk.objects > FEW_OBJECTS) return 0;
  const { seed } = walk;
  let sum = 0;
  for (const name in fields) {
    // Inside `for…in`, V8 optimises `hasOwnProperty` away, but not `Object.hasOwn`.
    if (!Object.prototype.hasOwnProperty.call(fields, name)) continue;
    sum = (sum + fold(hashName(name, seed), hashPart(fields[name], walk), seed)) | 0;
  }
  return fold(OBJECT, sum, seed);
}

function hashDate(date: Date, seed: number): number {
  return fold(DATE, fold(1, hashNumber(timeOf(date), seed), seed), seed);
}

/** This is a separate function, so that other calls of `hashData` do not allocate the closure. */
function hashByRows(data: unknown, kind: string, walk: Walk): number {
  const rows = rowsOf(data, kind);
  if (kind === 'Object' && rows.some((row) => typeof row[0] === 'symbol'))
    walk.flags |= HAS_SYMBOLS;
  return hashRows(kind, rows, (part) => hashPart(part, walk), walk.seed);
}

/**
 * @internal A hash of `key` in which each bit of `mask` is a flag. Equal keys have the same hash,
 * except that only one of them may be `NOT_PLAIN`.
 */
export function hashWithFlags(
  key: unknown,
  seed: number,
  mask: number,
  hashPair?: PairHash,
): number {
  if (typeof key !== 'object') return hashOpaque(key, seed) & ~mask;
  const walk = { seed, objects: 0, flags: 0, hashPair };
  const hash = hashPart(key, walk);
  if (walk.objects > FEW_OBJECTS) return hashOutlined(key, seed) | mask;
  return (hash & ~mask) | (walk.flags & mask);
}

/**
 * Hashes any value whole, in agreement with `Eq.defaultEq()`. Each int32 `seed` gives hashes of its
 * own, so keys that collide under one are unlikely to under another. 0 gives the default hasher's.
 * O(the size of the value).
 */
export function hashWithSeed(key: unknown, seed: number): number {
  return hashWithFlags(key, seed, 0);
}

/**
 * A hash like that of {@link hashWithSeed}, whose lowest bit is the has-symbols bit for
 * {@link equalsWithMark}. That is 0 only if no symbol names a property in `key`.
 * O(the size of the value).
 */
export function hashWithMark(key: unknown, seed: number): number {
  return hashWithFlags(key, seed, HAS_SYMBOLS);
}
