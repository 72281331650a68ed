import { isTemporalPrototype } from './temporal.js';

/** The brand of a persistent collection. Its value is a family, such as `'map'` or `'table'`. */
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

type Keyed = Record<typeof KEY, () => unknown>;

// Arrays have their own test, which V8 can often inline. Where it cannot, a load rules `KEY` out in
// half the time that `in` takes.
const isKeyedArray = (array: object): boolean => !!(array as Partial<Keyed>)[KEY] && KEY in array;
const isKeyed = (value: unknown): value is Keyed =>
  typeof value === 'object' &&
  !!value &&
  (Array.isArray(value) ? isKeyedArray(value) : KEY in value);

/** What `value` stands for as a key: the result of its {@link KEY} method, or else itself. */
export function dataOf(value: unknown): unknown {
  // The loop is in `followKeys`, so that `dataOf` is small enough for V8 to inline everywhere.
  return isKeyed(value) ? followKeys(value) : value;
}

function followKeys(value: Keyed): unknown {
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    const data = value[KEY]();
    if (!isKeyed(data)) return data;
    value = data;
  }
  throw new RangeError('relmap: a KEY method never comes to any data');
}

/** A new kind fails the type check in `rowsOf`, in `copyContents` and in the default order. */
export type Kind = 'Object' | 'Array' | 'Date' | 'Map' | 'Set' | BinaryKind | TemporalKind | Family;

/** The name of a typed array, such as `'Uint8Array'`. */
export type BinaryKind = `${string}${8 | 16 | 32 | 64}${'' | 'Clamped'}Array`;

export type TemporalKind = `Temporal.${string}`;

/** The {@link FAMILY} of a persistent collection. Any package may add one, so it has no list. */
export type Family = string & { readonly isFamily: true };

export const isArrayKind = (kind: Kind): kind is 'Array' | BinaryKind => kind.endsWith('Array');

/** @internal */
export const isTemporalKind = (kind: string): kind is TemporalKind => kind.startsWith('Temporal.');

interface Constructor {
  name?: string;
  prototype?: unknown;
}

// Reading `constructor` first tells V8 the object's shape, and `getPrototypeOf` is then free
// instead of a slow runtime call. Each test has its own function, so that V8 sees few shapes in
// each.
const isDirectArray = (value: object): boolean =>
  value.constructor === Array && Object.getPrototypeOf(value) === Array.prototype;
const isDirectObject = (value: object): boolean =>
  value.constructor === Object && Object.getPrototypeOf(value) === Object.prototype;

/** @internal */
export function kindOf(value: unknown): Kind | undefined;
/**
 * Names the kind of an object that has contents to compare: `'Object'` (plain), `'Array'`,
 * `'Date'`, `'Map'`, `'Set'`, a typed array's name, a Temporal tag such as `'Temporal.Instant'`, or
 * a {@link FAMILY}. Primitives, functions and class instances, which may hide state, give
 * `undefined`. The answer is the same in every realm.
 */
export function kindOf(value: unknown): string | undefined;
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  // The most common kinds come first.
  if (Array.isArray(value)) return isDirectArray(value) ? 'Array' : anyKindOf(value);
  return isDirectObject(value) && !(Symbol.toStringTag in value) ? 'Object' : anyKindOf(value);
}

function anyKindOf(value: object): Kind | undefined {
  const constructor = (value as { constructor?: Constructor }).constructor;
  const prototype = Object.getPrototypeOf(value) as object | null;
  // This refuses a subclass of Array: only `Array.prototype` is itself an array.
  if (Array.isArray(value)) return Array.isArray(prototype) ? 'Array' : undefined;

  if (prototype === Date.prototype && Object.prototype.toString.call(value) === '[object Date]')
    return 'Date';

  if (!prototype || prototype === Object.prototype || isRootPrototype(prototype)) {
    // `Math` and a class's prototype have no enumerable properties, but must not count as `{}`.
    return Symbol.toStringTag in value || constructor?.prototype === value ? undefined : 'Object';
  }

  return builtInKindOf(value, prototype, constructor) ?? (value as { [FAMILY]?: Family })[FAMILY];
}

/**
 * Recognises a built-in class by properties that its subclasses and imitations do not own. Its name
 * is not enough: a bundler renames the `buffer` package's class, and any class may call itself Map.
 */
function builtInKindOf(
  value: object,
  prototype: object,
  constructor?: Constructor,
): Kind | undefined {
  if (ArrayBuffer.isView(value)) {
    // A Buffer counts as its base class. The engine's own getter gives the name, whatever the tag.
    const isPlain =
      Object.hasOwn(prototype, 'BYTES_PER_ELEMENT') || Object.hasOwn(prototype, 'readUInt8');
    return isPlain ? Reflect.get(Int8Array.prototype, Symbol.toStringTag, value) : undefined;
  }
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  // A fake clock replaces Date with a subclass, whose instances count as Dates.
  if (tag === 'Date') {
    const isClock = Object.hasOwn(constructor ?? {}, 'UTC') || constructor?.name === 'MockDate';
    return isClock ? tag : undefined;
  }
  if (isTemporalKind(tag)) return isTemporalPrototype(prototype, tag) ? tag : undefined;
  if (tag !== 'Map' && tag !== 'Set') return undefined;
  const ownTag: unknown = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
  return ownTag === constructor?.name ? tag : undefined;
}

/** Whether it is another realm's `Object.prototype`, or an empty one, as some parsers use. */
function isRootPrototype(prototype: object): boolean {
  return (
    !Object.getPrototypeOf(prototype) &&
    ('isPrototypeOf' in prototype || Reflect.ownKeys(prototype).length === 0)
  );
}
