// One job for each shape of key: set every key, and then look each up in another order.
import { HashMap as Esfx } from '@esfx/collections-hashmap';
import { HashMap } from '@relmap/hash-map';
import { SortedMap } from '@relmap/sorted-map';
import { ValueMap } from '@relmap/value-map';
import { HashMap as RimbuHashMap } from '@rimbu/hashed';
import { SortedMap as RimbuSortedMap } from '@rimbu/sorted';
import * as seedHamt from '@seedtactics/immutable-collections/hamt';
import * as seedTree from '@seedtactics/immutable-collections/tree';
import { EquivMap, HashMap as Thing } from '@thi.ng/associative';
import { Trie } from '@wry/trie';
import * as Equal from 'effect/Equal';
import * as Hash from 'effect/Hash';
import * as EffectMap from 'effect/HashMap';
import * as MutableHashMap from 'effect/MutableHashMap';
import { Map as Immutable } from 'immutable';
import ManyKeysMap from 'many-keys-map';
import sortedBTree from 'sorted-btree';
import type { Key } from '../data.js';
import { oneJob, type Candidate, type KeyedJob, type Structure } from '../structure.js';
import { hamt } from './hamt.js';
import { mixed } from './loops.js';
import { columnsOf, scatter, shapesNamed, type Shape } from './shapes.js';

/**
 * `set` gives the map to go on with. Each gets the key's two parts, and makes of them what it
 * needs.
 */
interface Way<M> {
  empty: () => M;
  set: (map: M, a: Key, b: Key, value: number) => M;
  get: (map: M, a: Key, b: Key) => number | undefined;
}

function setAndGet<M>(shape: Shape, { empty, set, get }: Way<M>): Candidate {
  const columns = columnsOf(shape);
  return oneJob('set and get', (data) => {
    const [firsts, seconds, wantedFirsts, wantedSeconds] = columns(data);
    let map = empty();
    for (let at = 0; at < firsts.length; at++) map = set(map, firsts[at], seconds[at], at);
    let sum = 0;
    for (let at = 0; at < firsts.length; at++)
      sum = mixed(sum, get(map, wantedFirsts[at], wantedSeconds[at]));
    return sum;
  });
}

interface MapLike {
  set(key: unknown, value: number): MapLike;
  get(key: unknown): number | undefined;
}

/** For a library that names the operations as a native Map does. */
function mapLike(shape: Shape, empty: () => MapLike): Candidate {
  const { stored, wanted } = shape;
  return setAndGet(shape, {
    empty,
    set: (map, a, b, value) => map.set(stored(a, b), value),
    get: (map, a, b) => map.get(wanted(a, b)),
  });
}

/** A native Map, under a primitive that stands for the key. */
const encoded = (shape: Shape, encode: (a: Key, b: Key) => unknown): Candidate =>
  mapLike({ ...shape, stored: encode, wanted: encode }, () => new Map<unknown, number>());

function nestedMaps(shape: Shape): Candidate {
  if (shape.name === 'Date') return encoded(shape, (time) => time);
  return setAndGet(shape, {
    empty: () => new Map<Key, Map<Key, number>>(),
    set(map, a, b, value) {
      const inner = map.get(a);
      if (inner) inner.set(b, value);
      else map.set(a, new Map<Key, number>().set(b, value));
      return map;
    },
    get: (map, a, b) => map.get(a)?.get(b),
  });
}

/** For Effect and Immutable.js, which are fastest with a key that gives its own hash. */
function selfHashing(shape: Shape): Shape {
  const { stored, wanted, hash, equals } = shape;
  class Hashed {
    constructor(readonly key: unknown) {}

    [Hash.symbol](): number {
      return hash(this.key);
    }

    [Equal.symbol](other: Hashed): boolean {
      return equals(this.key, other.key);
    }

    hashCode(): number {
      return hash(this.key);
    }

    equals(other: Hashed): boolean {
      return equals(this.key, other.key);
    }
  }
  return {
    ...shape,
    stored: (a, b) => new Hashed(stored(a, b)),
    wanted: (a, b) => new Hashed(wanted(a, b)),
  };
}

/** For a peer that is far behind. The small size is enough to show that. */
const smallOnly = (candidate: Candidate): Candidate => ({ ...candidate, limit: 1000 });

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Rimbu's type needs the parameter
const isAnything = (_key: unknown): _key is unknown => true;

function mutable(shape: Shape): Record<string, Candidate> {
  const { stored, hash, equals } = shape;
  const wrapped = selfHashing(shape);
  const pathOf = (a: Key, b?: Key): unknown[] => (b === undefined ? [a] : [a, b]);
  return {
    relmap: mapLike(shape, () => new ValueMap<unknown, number>()),
    'JSON.stringify': encoded(shape, (a, b) => JSON.stringify(stored(a, b))),
    'template string': encoded(shape, (a, b?: Key) => (b === undefined ? String(a) : `${a},${b}`)),
    'nested Maps': nestedMaps(shape),
    esfx: mapLike(shape, () => new Esfx<unknown, number>({ hash, equals })),
    '@wry/trie': setAndGet(shape, {
      empty: () => new Trie<{ value?: number }>(false, () => ({ value: undefined })),
      set(trie, a, b, value) {
        trie.lookupArray(pathOf(a, b)).value = value;
        return trie;
      },
      get: (trie, a, b) => trie.peekArray(pathOf(a, b))?.value,
    }),
    // It probes linearly, and so crawls through a run of hashes.
    'thi.ng HashMap': mapLike(
      shape,
      () => new Thing<unknown, number>(null, { hash: (key) => scatter(hash(key)), equiv: equals }),
    ),
    'thi.ng EquivMap': smallOnly(
      mapLike(shape, () => new EquivMap<unknown, number>(null, { equiv: equals })),
    ),
    'many-keys-map': smallOnly(
      mapLike(
        { ...shape, stored: pathOf, wanted: pathOf },
        () => new ManyKeysMap<unknown[], number>(),
      ),
    ),
    Effect: setAndGet(shape, {
      empty: () => MutableHashMap.empty<unknown, number>(),
      set: (map, a, b, value) => MutableHashMap.set(map, wrapped.stored(a, b), value),
      get: (map, a, b) =>
        (MutableHashMap.get(map, wrapped.wanted(a, b)) as { value?: number }).value,
    }),
  };
}

function hashed(shape: Shape): Record<string, Candidate> {
  const { stored, wanted, hash, equals, compare } = shape;
  const wrapped = selfHashing(shape);
  const config = { hash, compare };
  const rimbu = RimbuHashMap.createContext({ hasher: { isValid: isAnything, hash }, eq: equals });
  return {
    relmap: mapLike(shape, () => HashMap.empty<unknown, number>()),
    seedtactics: setAndGet<seedHamt.Node<unknown, number> | null>(shape, {
      empty: () => null,
      set: (root, a, b, value) => seedHamt.insert(config, stored(a, b), () => value, root)[0],
      get: (root, a, b) => (root ? seedHamt.lookup(config, wanted(a, b), root) : undefined),
    }),
    hamt_plus: mapLike(shape, () => hamt.make({ hash, keyEq: equals })),
    Effect: setAndGet(shape, {
      empty: () => EffectMap.empty<unknown, number>(),
      set: (map, a, b, value) => EffectMap.set(map, wrapped.stored(a, b), value),
      get: (map, a, b) => EffectMap.getUnsafe(map, wrapped.wanted(a, b)),
    }),
    'Immutable.js': mapLike(wrapped, () => Immutable<unknown, number>()),
    Rimbu: smallOnly(mapLike(shape, () => rimbu.empty<unknown, number>())),
  };
}

function sorted(shape: Shape): Record<string, Candidate> {
  const { stored, wanted, compare } = shape;
  const config = { compare };
  const rimbu = RimbuSortedMap.createContext({ comp: { isComparable: isAnything, compare } });
  return {
    relmap: mapLike(shape, () => SortedMap.empty<unknown, number>()),
    'sorted-btree': setAndGet(shape, {
      empty: () => new sortedBTree.default<unknown, number>([], compare),
      set: (map, a, b, value) => map.with(stored(a, b), value, true),
      get: (map, a, b) => map.get(wanted(a, b)),
    }),
    seedtactics: setAndGet<seedTree.TreeNode<unknown, number> | null>(shape, {
      empty: () => null,
      set: (root, a, b, value) => seedTree.alter(config, stored(a, b), () => value, root),
      get: (root, a, b) => seedTree.lookup(config, wanted(a, b), root),
    }),
    Rimbu: mapLike(shape, () => rimbu.empty<unknown, number>()),
  };
}

export const JOBS = { ValueMap: mutable, HashMap: hashed, SortedMap: sorted };

const COMMON = [
  '{ x, y }',
  '{ group, word }',
  "['todos', { page, user }]",
  'Point with KEY',
  'Date',
];
const OTHER_PAIRS = ['[x, y], large', '[x, y], fractions', '[x, y], frozen', '[group, word]'];

export const byShape = Object.entries(JOBS).flatMap(([map, candidatesFor]) =>
  shapesNamed('[x, y]', ...(map === 'ValueMap' ? OTHER_PAIRS : []), ...COMMON).map(
    (shape): Structure => ({
      name: map,
      shape: shape.name,
      mutable: false,
      warmUps: [map as KeyedJob],
      candidates: candidatesFor(shape),
    }),
  ),
);
