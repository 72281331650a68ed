import { isTuple, LENIENT, readOptions } from '@relmap/core';
import { deepEquals } from './deep-equals.js';
import { defaultHasher, type BuiltInHasher } from './default-hasher.js';
import { Eq } from './eq.js';
import { combine, hashOpaque, hashString } from './primitives.js';
import { hashProperties, propertiesOf } from './properties.js';
import { hashPrefix, hashSample, isSource, sampleLimit } from './sequences.js';
import { flatHash, shallowHash } from './shallow.js';
import { jsonOf, textOf } from './text-of.js';

/** Turns values into numbers. Values that its `eq` calls equal must get the same number. */
export interface Hasher<T> {
  /** Whether `hash` can take `obj`. */
  isValid(obj: unknown): boolean;
  /** The hash of `value`. */
  hash(value: T): number;
  /** The equality that goes with this hasher. Without one, `Eq.defaultEq()` is assumed. */
  readonly eq?: Eq<T>;
}

/** The options of the hashers that read only some of the items. */
export interface SamplingOptions<T> {
  /** Hashes each item. The default is `defaultHasher()`. */
  itemHasher?: Hasher<T>;
  /** At most `2 ** maxStepBits` items are read. The default is 10. */
  maxStepBits?: number;
}

function define<T>(
  isValid: (obj: unknown) => boolean,
  hash: (value: T) => number,
  eq: Eq<T> = deepEquals,
): BuiltInHasher<T> {
  return { isValid, hash, eq } as BuiltInHasher<T>;
}

const anything = (): boolean => true;
const ofType = (type: string) => (obj: unknown) => typeof obj === type;
const hashPrimitive = (value: unknown): number => hashOpaque(value, 0);

/** A user's hash may be any number, such as a fraction, so it is hashed in turn. */
const hashWith =
  <T>(hasher: Hasher<T>) =>
  (value: unknown) =>
    hashPrimitive(hasher.hash(value as T));
const eqOf = <T>(hasher?: Hasher<T>): Eq<T> | undefined => hasher?.eq?.bind(hasher);
const tagOf = (obj: unknown): string => Object.prototype.toString.call(obj).slice(8, -1);

/** Makes hashers. Hashing costs O(the size of what is read). */
export const Hasher = {
  /** Hashes any value whole, in agreement with `Eq.defaultEq()`. It is HashMap's default. */
  defaultHasher,

  /** The same as `defaultHasher`. */
  anyDeepHasher: defaultHasher,

  /** Hashes any value, an object by its text. */
  anyFlatHasher: <T = unknown>(): BuiltInHasher<T> => define<T>(anything, flatHash, Eq.anyFlatEq()),

  /** Hashes any value, walking one level into an object and hashing what is deeper by its text. */
  anyShallowHasher: <T = unknown>(): BuiltInHasher<T> =>
    define<T>(anything, shallowHash, Eq.anyShallowEq()),

  /** Hashes text: the JSON of a plain object or array, and `String(value)` of the rest. */
  anyToStringHasher: <T = unknown>(): BuiltInHasher<T> =>
    define<T>(anything, (value) => hashString(textOf(value)), Eq.anyToStringEq()),

  /** Hashes `JSON.stringify(value)`, which throws for a cycle or a bigint. */
  anyJsonStringHasher: <T = unknown>(): BuiltInHasher<T> =>
    define<T>(anything, (value) => hashString(jsonOf(value)), Eq.anyJsonEq()),

  /** Hashes booleans. */
  booleanHasher: (): BuiltInHasher<boolean> => define<boolean>(ofType('boolean'), hashPrimitive),

  /** Hashes numbers, `NaN` and the infinities included. */
  numberHasher: (): BuiltInHasher<number> => define<number>(ofType('number'), hashPrimitive),

  /** Hashes bigints. */
  bigintHasher: (): BuiltInHasher<bigint> => define<bigint>(ofType('bigint'), hashPrimitive),

  /** Hashes strings, whole. */
  stringHasher: (): BuiltInHasher<string> => define(ofType('string'), hashString),

  /** Hashes strings by `toLowerCase()`. */
  stringCaseInsensitiveHasher: (): BuiltInHasher<string> =>
    define(
      ofType('string'),
      (text) => hashString(text.toLowerCase()),
      Eq.stringCaseInsensitiveEq(),
    ),

  /** Hashes Dates by their time. */
  dateHasher: (): BuiltInHasher<Date> =>
    define(
      (obj) => tagOf(obj) === 'Date',
      (date) => hashPrimitive(date.getTime()),
      Eq.dateEq(),
    ),

  /** Hashes instances of `cls` by what their `valueOf()` returns. */
  createValueOfHasher: <T extends { valueOf(): V }, V>(
    cls: abstract new (...args: never[]) => T,
    valueHasher: Hasher<V> = defaultHasher(),
  ): BuiltInHasher<T> =>
    define(
      (obj) => obj instanceof cls && valueHasher.isValid(obj.valueOf()),
      (value) => hashPrimitive(valueHasher.hash(value.valueOf())),
      Eq.valueOfEq<T, V>(eqOf(valueHasher)),
    ),

  /** Hashes arrays by their length and a sample of their items, spread from first to last. */
  arrayHasher: <T = unknown>(options?: SamplingOptions<T>): BuiltInHasher<readonly T[]> => {
    const { itemHasher: items, maxStepBits } = readOptions(
      'Hasher',
      options,
      LENIENT,
      'itemHasher',
      'maxStepBits',
    );
    const hashItem = hashWith(items ?? defaultHasher());
    const limit = sampleLimit(maxStepBits);
    return define<readonly T[]>(
      (obj) => Array.isArray(obj) && (!items || obj.findIndex((item) => !items.isValid(item)) < 0),
      (array) => hashSample(array, hashItem, limit),
      Eq.iterableEq(eqOf(items)),
    );
  },

  /** Hashes iterables by their first items, so it ends on an endless one. */
  streamSourceHasher: <T = unknown>(
    options?: SamplingOptions<T>,
  ): BuiltInHasher<Iterable<T> | undefined> => {
    const { itemHasher, maxStepBits } = readOptions(
      'Hasher',
      options,
      LENIENT,
      'itemHasher',
      'maxStepBits',
    );
    const items = itemHasher ?? defaultHasher();
    const limit = sampleLimit(maxStepBits);
    return define(
      isSource,
      (source) => hashPrefix(source, hashWith(items), limit),
      Eq.iterableEq(eqOf(items)),
    );
  },

  /** Hashes objects of any class by their own properties, in any order. */
  objectHasher: <K extends PropertyKey = PropertyKey, V = unknown>(options?: {
    keyHasher?: Hasher<K>;
    valueHasher?: Hasher<V>;
  }): BuiltInHasher<Record<K, V>> => {
    const { keyHasher: keys = defaultHasher(), valueHasher: values = defaultHasher() } =
      readOptions('Hasher', options, LENIENT, 'keyHasher', 'valueHasher');
    const [hashKey, hashValue] = [hashWith(keys), hashWith(values)];
    const accepts = (object: object): boolean =>
      propertiesOf(object).every(
        (key) => keys.isValid(key) && values.isValid(Reflect.get(object, key)),
      );
    return define<Record<K, V>>(
      // A Date or a Map is refused. Neither has own properties, so all of them would be one key.
      (obj) => ['Object', 'Array'].includes(tagOf(obj)) && accepts(obj as object),
      (object) => hashProperties(object, hashValue, hashKey),
      Eq.objectEq(eqOf(values)),
    );
  },

  /** `objectHasher`, with the property values hashed by `anyFlatHasher`. */
  objectShallowHasher: <K extends PropertyKey = PropertyKey, V = unknown>(): BuiltInHasher<
    Record<K, V>
  > => Hasher.objectHasher<K, V>({ valueHasher: Hasher.anyFlatHasher() }),

  /** `objectHasher`, with the property values hashed at any depth. */
  objectDeepHasher: <K extends PropertyKey = PropertyKey, V = unknown>(): BuiltInHasher<
    Record<K, V>
  > => Hasher.objectHasher<K, V>(),

  /**
   * Hashes pairs alike in either order.
   *
   * @example
   * ```ts
   * const edges = Hasher.tupleSymmetric<string>();
   * edges.hash(['Oslo', 'Bergen']) === edges.hash(['Bergen', 'Oslo']); // => true
   * ```
   */
  tupleSymmetric: <T = unknown>(
    hasher: Hasher<T> = defaultHasher(),
  ): BuiltInHasher<readonly [T, T]> =>
    define(
      (obj) => isTuple(obj, 2) && hasher.isValid(obj[0]) && hasher.isValid(obj[1]),
      (pair) => {
        const [a, b] = pair.map(hashWith(hasher));
        return combine(Math.min(a, b), Math.max(a, b));
      },
      Eq.tupleSymmetric(eqOf(hasher)),
    ),
};
