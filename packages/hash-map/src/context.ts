import { defaultHasher } from '@relmap/hasher';
import { checkBlockSize, createContext, type ContextBase } from '@relmap/immutable-core';
import type { HashMap } from './hash-map.js';
import { EMPTY } from './node.js';
import { PersistentHashMap } from './persistent-hash-map.js';
import { Trie } from './trie.js';

const typeTag = 'HashMap';

export function createHashMapContext(options?: HashMap.Options<unknown>): ContextBase {
  const hasher = options?.hasher ?? defaultHasher();
  const eq = options?.eq ?? hasher.eq ?? defaultHasher().eq;
  const blockSizeBits = checkBlockSize(typeTag, options?.blockSizeBits ?? 5, 1, 5);
  if (typeof hasher.hash !== 'function' || typeof hasher.isValid !== 'function') {
    throw new TypeError(`${typeTag}: hasher is not { isValid, hash }`);
  }
  if (typeof eq !== 'function') throw new TypeError(`${typeTag}: eq is not a function`);

  const trie = new Trie(hasher, eq, blockSizeBits);
  return createContext(
    { typeTag, hasher, eq, blockSizeBits, isValidKey: (key: unknown) => hasher.isValid(key) },
    (context) => new PersistentHashMap(context, trie, EMPTY, 0),
  );
}
