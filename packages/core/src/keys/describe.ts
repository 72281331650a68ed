import { kindOf } from './kind.js';

/** @internal Like `JSON.stringify`, but it shows the values that JSON would drop or make `null`. */
export function stringify(value: unknown): string {
  // Each such value becomes its text after a lone surrogate, which no real text starts with. The
  // quotes around that are then removed.
  const mark = (_: string, part: object | string | number | undefined): unknown =>
    typeof part === 'object' || typeof part === 'string' ? part : `\udfff${String(part)}`;
  return JSON.stringify(value, mark).replace(/"\\udfff(.*?)"/g, '$1');
}

/** A value as `toString()` shows it. It never throws. O(its size). */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  try {
    const kind = kindOf(value);
    return kind === 'Object' || kind === 'Array' ? stringify(value) : String(value);
  } catch {
    return '[object]';
  }
}

/** @internal The start of `text`, short enough that an error can quote several. */
export function abbreviate(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

/** @internal A key as an error shows it. */
export const quote = (key: unknown): string => abbreviate(describe(key));
