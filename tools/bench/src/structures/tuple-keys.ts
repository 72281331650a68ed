// Points as keys. relmap takes plain arrays with no options; each peer gets a hand-written hash.
import { HashMap } from '@relmap/hash-map';
import { HashMap as Rimbu } from '@rimbu/hashed';
import { HashMap as Seedtactics } from '@seedtactics/immutable-collections';
import * as Equal from 'effect/Equal';
import * as Hash from 'effect/Hash';
import * as Effect from 'effect/HashMap';
import { Map as Immutable } from 'immutable';
import type { Data } from '../data.js';
import { candidate, type Candidate, type Structure } from '../structure.js';
import { hamt, setAll } from './hamt.js';
import { sumEach } from './loops.js';
import { mix } from './shapes.js';

type Pair = readonly [number, number];

/** Makes a key to store, and one to look up. */
type Makers<K> = Record<'stored' | 'wanted', (x: number, y: number) => K>;

// Two literals, as in a program: V8 allocates all the arrays of one literal alike.
const pair: Makers<Pair> = { stored: (x, y) => [x, y], wanted: (x, y) => [x, y] };
const hashPair = (key: Pair): number => mix(key[0], key[1]);
const samePair = (a: Pair, b: Pair): boolean => a[0] === b[0] && a[1] === b[1];

/** A key for the libraries that ask the key itself, by the names that each looks for. */
class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  hash(): number {
    return mix(this.x, this.y);
  }

  compare(other: Point): number {
    return this.x - other.x || this.y - other.y;
  }

  hashCode(): number {
    return this.hash();
  }

  equals(other: Point): boolean {
    return this.x === other.x && this.y === other.y;
  }

  [Hash.symbol](): number {
    return this.hash();
  }

  [Equal.symbol](other: Point): boolean {
    return this.equals(other);
  }
}

const point: Makers<Point> = {
  stored: (x, y) => new Point(x, y),
  wanted: (x, y) => new Point(x, y),
};

/** The points of a square grid. Each key is made where it is used, so no lookup is by identity. */
function grid<K extends Pair | Point, M extends Iterable<readonly [K, number]>>(
  { stored, wanted }: Makers<K>,
  load: (entries: [K, number][]) => M,
  get: (map: M, key: K) => number | undefined,
): Candidate {
  const keysFor = (data: Data, keyOf: Makers<K>['stored']): ((index: number) => K) => {
    const width = Math.ceil(Math.sqrt(data.order.length));
    return (index) => keyOf(index % width, Math.floor(index / width));
  };
  return candidate<M>({
    build: {
      load(data) {
        const keyAt = keysFor(data, stored);
        return load(data.order.map((index) => [keyAt(index), index]));
      },
    },
    use: {
      get(map, data) {
        const keyAt = keysFor(data, wanted);
        // In another order than they went in.
        return sumEach(data, (_key, index) => get(map, keyAt(data.order[index])));
      },
    },
    contents: (map) => Array.from(map, ([key, value]) => [Object.values(key), value]),
  });
}

const get = <K>(map: { get(key: K): number | undefined }, key: K): number | undefined =>
  map.get(key);
const rimbu = Rimbu.createContext<Pair>({
  hasher: { isValid: (key): key is Pair => Array.isArray(key), hash: hashPair },
  eq: samePair,
});

export const tupleKeys: Structure = {
  name: 'HashMap [x, y]',
  mutable: false,
  warmUps: ['HashMap'],
  candidates: {
    relmap: grid(pair, (entries) => HashMap.from(entries), get),
    Effect: grid(
      point,
      (entries) => Effect.fromIterable(entries),
      (map, key) => Effect.getUnsafe(map, key),
    ),
    seedtactics: grid(point, (entries) => Seedtactics.from(entries), get),
    hamt_plus: grid(
      pair,
      (entries) => hamt.make({ hash: hashPair, keyEq: samePair }).mutate(setAll(entries)),
      get,
    ),
    'Immutable.js': grid(
      point,
      (entries) => Immutable<Point, number>().withMutations(setAll(entries)),
      get,
    ),
    Rimbu: grid(pair, (entries) => rimbu.from(entries), get),
  },
};
