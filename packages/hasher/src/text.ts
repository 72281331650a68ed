// The flat and shallow hashers, which read an object as text instead of walking into it.
import { kindOf } from '@relmap/core';
import { checkDepth, equalContents, hashContents } from './contents.js';
import { deepEquals } from './deep.js';
import { hashOpaque, hashString, sameValueZero } from './primitives.js';

/** Like `JSON.stringify`, but writes bigints and cycles instead of throwing. */
function tolerantJSON(root: unknown): string | undefined {
  const ancestors: unknown[] = [];
  const originals: unknown[] = [];
  return JSON.stringify(root, function (this: Record<string, unknown>, key, value: unknown) {
    if (typeof value === 'bigint') return `${String(value)}n`;
    if (typeof value !== 'object' || value === null) return value;
    ancestors.length = originals.length = ancestors.lastIndexOf(this) + 1;
    // `value` is what `toJSON` made, which may be new each time round a cycle.
    if (originals.includes(this[key])) return '[Circular]';
    originals.push(this[key]);
    checkDepth(ancestors.push(value));
    return value;
  });
}

/** The JSON of a plain object or array, and `String(value)` of anything else. */
export function textOf(value: unknown): string {
  const kind = kindOf(value);
  if (kind === 'Object' || kind === 'Array') return String(tolerantJSON(value));
  // An object that descends from no `Object.prototype` may have no way to become a string.
  return Object(value) === value && !('toString' in (value as object)) ? '[object]' : String(value);
}

export function jsonOf(value: unknown): string {
  // A function, a symbol and `undefined` have no JSON.
  const json: unknown = JSON.stringify(value);
  return typeof json === 'string' ? json : 'undefined';
}

export function flatHash(value: unknown): number {
  return typeof value === 'object' ? hashString(textOf(value)) : hashOpaque(value);
}

/** Text alone would merge different objects, such as any two that print `[object Object]`. */
export function flatEquals(a: unknown, b: unknown): boolean {
  return sameValueZero(a, b) || (deepEquals(a, b) && textOf(a) === textOf(b));
}

export function shallowHash(value: unknown): number {
  const kind = kindOf(value);
  return kind ? hashContents(value, kind, flatHash) : flatHash(value);
}

export function shallowEquals(a: unknown, b: unknown): boolean {
  const kind = kindOf(a);
  return kind && kind === kindOf(b)
    ? equalContents(a, b, kind, flatEquals, flatHash)
    : sameValueZero(a, b);
}
