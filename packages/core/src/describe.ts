import { kindOf } from './kind.js';

/** A value as `toString()` and error messages show it. It never throws. O(its size). */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  try {
    const kind = kindOf(value);
    return kind === 'Object' || kind === 'Array' ? JSON.stringify(value) : String(value);
  } catch {
    return '[object]';
  }
}
