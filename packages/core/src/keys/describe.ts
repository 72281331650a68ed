import { kindOf } from './kind.js';

/** A value as `toString()` shows it. It never throws. O(its size). */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  try {
    const kind = kindOf(value);
    return kind === 'Object' || kind === 'Array' ? JSON.stringify(value) : String(value);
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
