import { checkFunction, LENIENT, readOwnOptions } from '@relmap/core';
import { defaultHasher, type Eq, type Hasher } from '@relmap/hasher';
import { checkBlockSize, factoriesOf, type Any } from '@relmap/immutable-core';
import { EMPTY } from './node.js';
import { PersistentHashMap, type Context } from './persistent-hash-map.js';
import { Trie } from './trie.js';

export type Options<K> = Partial<Pick<Context<K>, 'hasher' | 'eq' | 'blockSizeBits'>>;

/** The `eq` of the options or else of the hasher, which may be a method that needs its `this`. */
function eqOf<K>(typeTag: string, owner: Options<K> | Hasher<K>): Eq<K> {
  const standard = defaultHasher<K>().eq;
  const eq = checkFunction(typeTag, owner.eq ?? standard, 'eq');
  return eq === standard ? eq : eq.bind(owner);
}

/** `typeTag` is the name in errors. It is 'HashSet' for a map that holds the items of a set. */
export function createNamedContext<K>(typeTag: string, options?: Options<K>): Context<K> {
  readOwnOptions(typeTag, options, LENIENT, 'hasher', 'eq', 'blockSizeBits');
  const hasher = options?.hasher ?? defaultHasher<K>();
  const eq = eqOf(typeTag, options?.eq == null ? hasher : options);
  const blockSizeBits = checkBlockSize(typeTag, options?.blockSizeBits ?? 5, 1, 5);
  if (typeof hasher.hash !== 'function' || typeof hasher.isValid !== 'function') {
    throw new TypeError(`${typeTag}: hasher is not { isValid, hash }`);
  }

  const context: Context<K> = Object.freeze({
    typeTag: typeTag as 'HashMap',
    hasher,
    eq,
    blockSizeBits,
    isValidKey: (key: unknown): key is K => hasher.isValid(key),
    ...factoriesOf(() => empty),
  });
  const empty: PersistentHashMap<Any, Any> = new PersistentHashMap(
    context,
    new Trie(typeTag, hasher, eq, blockSizeBits),
    EMPTY,
  );
  return context;
}

export function createContext<K>(options?: Options<K>): Context<K> {
  return createNamedContext('HashMap', options);
}
