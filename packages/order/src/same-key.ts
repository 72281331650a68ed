// A user's comparator may call the default `compare` with keys that have no default order. Where
// `compare` finds no difference between two such keys, this file decides whether they are the same.
import { hasEqualRoots, outlineOf } from '@relmap/core';
import { compareDeeply, unorderablePartOf } from './general-order.js';

type Instance = Record<string, unknown>;

/** The primitive by which `<` orders it, as text. */
// eslint-disable-next-line @typescript-eslint/no-base-to-string -- unlike `String`, `+` tries `valueOf` first
const primitiveOf = (instance: object): string => '' + instance;

const areSameField = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (!unorderablePartOf([a, b]) && compareDeeply(a, b) === 0);

function areEqualInstances(a: Instance, b: Instance): boolean {
  if (primitiveOf(a) !== primitiveOf(b)) return false;
  // The JSON is compared, since a date library keeps caches in the fields but not in the JSON.
  if ('toJSON' in a) return JSON.stringify(a) === JSON.stringify(b);
  return Object.keys({ ...a, ...b }).every((name) => areSameField(a[name], b[name]));
}

export function areSameKey(a: unknown, b: unknown): boolean {
  const instances: Instance[] = [];

  /** The first instance that is equal to `data`, or else `data` itself. */
  function identityOf(data: unknown): unknown {
    if (typeof data !== 'object' || !data) return data;
    // An instance is a value only if it converts to a primitive of its own, as a URL does.
    if (primitiveOf(data).includes('[object ')) return data;
    const equal = instances.find((other) => areEqualInstances(other, data as Instance));
    if (!equal) instances.push(data as Instance);
    return equal ?? data;
  }

  const outline = outlineOf(a, b);
  return !!outline && hasEqualRoots(outline, identityOf);
}
