// The simplest possible Tree, a list of pairs, so that the shared code is tested on its own.
import { isDeepStrictEqual } from 'node:util';
import {
  ABSENT,
  badKey,
  createContext,
  createFactories,
  partAt,
  PersistentMap,
} from '../src/index.js';

const canonical = (key) => (key === 0 ? 0 : key);
const matches = (a, b) =>
  Object.is(a, canonical(b)) || (Array.isArray(a) && isDeepStrictEqual(a, b));

function get(list, key) {
  const entry = list.find(([other]) => matches(other, key));
  return entry ? entry[1] : ABSENT;
}

function set(list, key, value, edit) {
  if (typeof key === 'symbol') throw badKey('ListMap', 'list', key);
  const at = list.findIndex(([other]) => matches(other, key));
  if (!edit.approve(at < 0 ? ABSENT : list[at][1], value)) return list;
  if (value === ABSENT) return list.toSpliced(at, 1);
  return at < 0 ? [...list, [canonical(key), value]] : list.with(at, [list[at][0], value]);
}

const tree = {
  get,
  set,
  remove: (list, key, edit) => set(list, key, ABSENT, edit),
  mapValues(list, convert) {
    const mapped = list.map(([key, value]) => [key, convert(value, key)]);
    return mapped.every(([, value], at) => Object.is(value, list[at][1])) ? list : mapped;
  },
  iterate(list, part) {
    const items = list.map((entry) => partAt(entry, 0, part)).values();
    return () => items.next();
  },
  diff: (before, after) => [
    ...before.map(([key, value]) => [key, value, get(after, key)]),
    ...after
      .filter(([key]) => get(before, key) === ABSENT)
      .map(([key, value]) => [key, ABSENT, value]),
  ],
};

export const ListMap = createFactories(() =>
  createContext({ typeTag: 'ListMap' }, (context) => new PersistentMap(context, tree, [], 0)),
);
