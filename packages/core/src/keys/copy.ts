import { isArrayKind, kindOf, type Family, type TemporalKind } from './kind.js';

type Copy = (part: unknown) => unknown;

/**
 * @internal A copy of `value`, of the same class, with a `copy` of each of its parts. An object is
 * added to `known` before its parts are read, so that `copy` can close a cycle.
 */
export function copyContents(value: object, copy: Copy, known?: Map<unknown, unknown>): unknown {
  const kind = kindOf(value);
  if (kind === 'Array') return (value as unknown[]).map(copy);
  if (kind === 'Date') return new Date(value as Date);
  if (kind === 'Set') return new Set(Array.from(value as Set<unknown>, copy));
  if (kind === 'Map') return new Map(Array.from(value as Set<unknown>, copy) as never);
  // A Buffer's own `slice` shares its memory.
  if (kind && isArrayKind(kind)) return Int8Array.prototype.slice.call(value);
  // A Temporal value or a persistent collection never changes, so it needs no copy.
  if (kind && (kind satisfies 'Object' | TemporalKind | Family) !== 'Object') return value;
  const fields: Record<string, unknown> = { ...value };
  known?.set(value, fields);
  for (const name of Object.keys(fields)) fields[name] = copy(fields[name]);
  return kind ? fields : Object.setPrototypeOf(fields, Object.getPrototypeOf(value) as object);
}
