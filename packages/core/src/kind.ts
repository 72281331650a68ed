/** The brand of a persistent collection. Its value is `'map'`, `'bimap'` or `'table'`. */
export const FAMILY: unique symbol = /* @__PURE__ */ Symbol.for('relmap.family');

/** How many levels deep a key that is compared by value may nest. */
export const MAX_DEPTH = 1024;

/**
 * Names the kind of an object that has contents to compare: `'Object'` (plain), `'Array'`,
 * `'Date'`, `'Map'`, `'Set'`, a typed array's name, or a {@link FAMILY}. Primitives, functions and
 * class instances, which may hide state, give `undefined`. The answer is the same in every realm.
 */
export function kindOf(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const prototype = Object.getPrototypeOf(value) as object | null;
  // `Array.prototype` is itself an array, and a subclass's prototype is not.
  if (Array.isArray(value)) return Array.isArray(prototype) ? 'Array' : undefined;
  if (!prototype || prototype === Object.prototype) return 'Object';
  if (!Object.getPrototypeOf(prototype) && 'isPrototypeOf' in prototype) return 'Object';

  const tag = Object.prototype.toString.call(value).slice(8, -1);
  const isBuiltIn = ArrayBuffer.isView(value)
    ? tag !== 'DataView'
    : /^(Date|Map|Set)$/.test(tag) && value.constructor.name === tag;
  return isBuiltIn ? tag : (value as { [FAMILY]?: string })[FAMILY];
}
