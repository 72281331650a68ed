// Most keys are plain data: primitives, in ordinary arrays and objects. The hash of a key can say
// so in its flags, and a comparison then skips the questions that the hash has already answered.
import { hasSymbols, KEY } from '@relmap/core';

/** The flag of a key in which a symbol may name a property. */
export const HAS_SYMBOLS = 1;

/** The flag of a key that may hold something other than plain data. */
export const NOT_PLAIN = 2;

/** @internal The bits of a hash that can hold flags. */
export const HASH_FLAGS = 3;

/** @internal Whether `array` is an ordinary array of this realm, with no `KEY` method. */
export const isPlainArray = (array: object): boolean =>
  !(array as { [KEY]?: unknown })[KEY] && Object.getPrototypeOf(array) === Array.prototype;

/** With no symbols, `object` has no `KEY` method and no tag, so those need no slow lookup. */
export const isPlainObject = (object: object): boolean =>
  object.constructor === Object &&
  Object.getPrototypeOf(object) === Object.prototype &&
  !hasSymbols(object);
