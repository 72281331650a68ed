/** The brand of a persistent collection. Its value is `'map'`, `'bimap'` or `'table'`. */
export const FAMILY: unique symbol = /* @__PURE__ */ Symbol.for('relmap.family');

/**
 * The method by which a class compares by value. It returns the data that an instance stands for.
 *
 * @example
 * ```ts
 * class Point {
 *   constructor(readonly x: number, readonly y: number) {}
 *   [KEY]() {
 *     return ['Point', this.x, this.y];
 *   }
 * }
 * dataOf(new Point(1, 2)); // => ['Point', 1, 2]
 * ```
 */
export const KEY: unique symbol = /* @__PURE__ */ Symbol.for('relmap.key');

/** How many levels deep a key that is compared by value may nest. */
export const MAX_DEPTH = 1024;

/** What `value` stands for as a key: the result of its {@link KEY} method, or else itself. */
export function dataOf(value: unknown): unknown {
  for (let depth = 0; typeof value === 'object' && value !== null && KEY in value; depth++) {
    if (depth > MAX_DEPTH) throw new RangeError('relmap: a KEY method never comes to any data');
    value = (value[KEY] as () => unknown)();
  }
  return value;
}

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

  const maker = (value as { constructor?: { name?: string; prototype?: unknown } }).constructor;
  if (!prototype || prototype === Object.prototype || isRootPrototype(prototype)) {
    // `Math` and the prototype of a class would pass for `{}`, since all that they hold is hidden.
    return Symbol.toStringTag in value || maker?.prototype === value ? undefined : 'Object';
  }

  const tag = Object.prototype.toString.call(value).slice(8, -1);
  // Buffer adds no state to its base, nor does the class that a fake clock puts in place of Date.
  const isBuiltIn = ArrayBuffer.isView(value)
    ? tag !== 'DataView' && [tag, 'Buffer'].includes(maker?.name as string)
    : /^(Date|Map|Set)$/.test(tag) &&
      ([tag, 'MockDate'].includes(maker?.name as string) || prototype === Date.prototype);
  return isBuiltIn ? tag : (value as { [FAMILY]?: string })[FAMILY];
}

/** Another realm's `Object.prototype`, or the empty one that parsers give their results. */
function isRootPrototype(prototype: object): boolean {
  return (
    !Object.getPrototypeOf(prototype) &&
    ('isPrototypeOf' in prototype || Reflect.ownKeys(prototype).length === 0)
  );
}
