// Rimbu's defaults inspect each key's type. These contexts are its fastest for one known type.
import { Comp, Eq } from '@rimbu/common';
import { Hasher, HashMap } from '@rimbu/hashed';
import { SortedMap } from '@rimbu/sorted';
import type { Key } from '../data.js';

const hashedWith = (hasher: unknown): HashMap.Context<Key> =>
  HashMap.createContext({ hasher: hasher as Hasher<Key>, eq: Eq.objectIs });

const hashedStrings = hashedWith(Hasher.stringHasher());
const hashedNumbers = hashedWith(Hasher.numberHasher());

export const hashedLike = (key: Key): HashMap.Context<Key> =>
  typeof key === 'string' ? hashedStrings : hashedNumbers;

/** Code-unit order, which is ours, and far faster than its default collator. */
const compare = (a: Key, b: Key): number => (a < b ? -1 : a > b ? 1 : 0);
const isComparable = (key: unknown): key is Key => key !== undefined;
const sortedStrings = SortedMap.createContext<Key>({ comp: { isComparable, compare } });
const sortedNumbers = SortedMap.createContext<Key>({ comp: Comp.numberComp() });

export const sortedLike = (key: Key): SortedMap.Context<Key> =>
  typeof key === 'string' ? sortedStrings : sortedNumbers;
