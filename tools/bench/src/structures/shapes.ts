// The shapes of key that the maps are tried on, each with what a user would write by hand for a
// peer.
import { Comp } from '@relmap/tree-map';
import { KEY } from '@relmap/value-map';
import { once, type Data, type Key } from '../data.js';

/**
 * A key is made of two parts, and so can also be a template string, or a path through nested Maps.
 */
export interface Shape<K = unknown, A = Key, B = Key> {
  name: string;
  /** The parts of the key with this index. The second is `undefined` if there is only one. */
  partsOf: (data: Data, index: number) => [A, B];
  // Two literals, as in a program: V8 allocates all the objects of one literal alike.
  stored: (a: A, b: B) => K;
  wanted: (a: A, b: B) => K;
  hash: (key: K) => number;
  equals: (a: K, b: K) => boolean;
  compare: (a: K, b: K) => number;
  /** What relmap needs for that order, if it is not the default. */
  comp?: Comp<K>;
}

/** Lets TypeScript infer the types, and then forget them. */
const shape = <K, A, B>(definition: Shape<K, A, B>): Shape => definition as unknown as Shape;

/** The first and the second parts of all the keys, and then the same in the order for lookups. */
export const columnsOf = ({ partsOf }: Pick<Shape, 'partsOf'>): ((data: Data) => Key[][]) =>
  once((data) => {
    const parts = data.keys.map((_, index) => partsOf(data, index));
    const reordered = data.order.map((index) => parts[index]);
    return [parts, reordered].flatMap((rows) => [0, 1].map((at) => rows.map((row) => row[at])));
  });

export function fnv(text: string, hash = 0x811c9dc5 | 0): number {
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

export const mix = (x: number, y: number): number => (Math.imul(x, 0x9e3779b1) + y) >> 0;

/** Scatters hashes that come in runs or in strides. */
export function scatter(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 15);
}

export const compareText = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);

/** The points of a square grid, in a scattered order. */
function gridPoint({ order }: Data, index: number): [number, number] {
  const width = Math.ceil(Math.sqrt(order.length));
  return [order[index] % width, Math.floor(order[index] / width)];
}

const groupAndWord = ({ groups, keys }: Data, index: number): [string, string] => [
  groups[index] as string,
  keys[index] as string,
];

class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  [KEY](): unknown {
    return ['Point', this.x, this.y];
  }
}

type XY = Record<'x' | 'y', number>;

const BY_X_AND_Y = {
  partsOf: gridPoint,
  hash: (key: XY) => mix(key.x, key.y),
  equals: (a: XY, b: XY) => a.x === b.x && a.y === b.y,
  compare: (a: XY, b: XY) => a.x - b.x || a.y - b.y,
};

const PRIMITIVE_SHAPES = [
  shape({
    name: 'word',
    partsOf: ({ keys }, index) => [keys[index] as string, undefined],
    stored: (word) => word,
    wanted: (word) => word,
    hash: fnv,
    equals: Object.is,
    compare: compareText,
  }),
  shape({
    name: 'number',
    partsOf: ({ order }, index) => [order[index] * 10, undefined],
    stored: (number) => number,
    wanted: (number) => number,
    hash: scatter,
    equals: Object.is,
    compare: (a, b) => a - b,
  }),
];

const PAIR: Shape<[number, number], number, number> = {
  name: '[x, y]',
  partsOf: gridPoint,
  stored: (x, y) => [x, y],
  wanted: (x, y) => [x, y],
  hash: (key) => mix(key[0], key[1]),
  equals: (a, b) => a[0] === b[0] && a[1] === b[1],
  compare: (a, b) => a[0] - b[0] || a[1] - b[1],
};

const MIXED_PAIR = shape({
  ...PAIR,
  name: '[x descending, y]',
  compare: (a, b) => b[0] - a[0] || a[1] - b[1],
  comp: Comp.tupleComp(Comp.invert(Comp.numberComp()), Comp.numberComp()),
});

/** The points of the same grid, after `change` of each coordinate. */
const changedGrid =
  (change: (coordinate: number) => number) =>
  (data: Data, index: number): [number, number] => {
    const [x, y] = gridPoint(data, index);
    return [change(x), change(y)];
  };

interface Instant {
  readonly epochMilliseconds: number;
}

interface InstantClass {
  fromEpochMilliseconds(time: number): Instant;
  compare: (a: Instant, b: Instant) => number;
}

/** Node has it from version 26 on. */
const Instant = (globalThis as { Temporal?: { Instant: InstantClass } }).Temporal?.Instant;

const minutes = ({ order }: Data, index: number): [number, undefined] => [
  Date.UTC(2026, 0) + order[index] * 60_000,
  undefined,
];

const COMPOUND_SHAPES = [
  shape(PAIR),
  shape({ ...PAIR, name: '[x, y], large', partsOf: changedGrid((at) => 1_000_000 + at) }),
  shape({
    name: '[x, y], fractions',
    partsOf: changedGrid((at) => 0.005 + at / 100),
    stored: (x, y) => [x, y],
    wanted: (x, y) => [x, y],
    hash: (key) => scatter(mix((key[0] * 1e6) | 0, (key[1] * 1e6) | 0)),
    equals: (a, b) => a[0] === b[0] && a[1] === b[1],
    compare: (a, b) => a[0] - b[0] || a[1] - b[1],
  }),
  shape({
    name: '[x, y], frozen',
    partsOf: gridPoint,
    stored: (x, y) => Object.freeze([x, y]),
    wanted: (x, y) => Object.freeze([x, y]),
    hash: (key) => mix(key[0], key[1]),
    equals: (a, b) => a[0] === b[0] && a[1] === b[1],
    compare: (a, b) => a[0] - b[0] || a[1] - b[1],
  }),
  shape({
    name: '[group, word]',
    partsOf: groupAndWord,
    stored: (group, word) => [group, word],
    wanted: (group, word) => [group, word],
    hash: (key) => fnv(key[1], fnv(key[0])),
    equals: (a, b) => a[0] === b[0] && a[1] === b[1],
    compare: (a, b) => compareText(a[0], b[0]) || compareText(a[1], b[1]),
  }),
  shape({
    name: '{ x, y }',
    ...BY_X_AND_Y,
    stored: (x, y) => ({ x, y }),
    wanted: (x, y) => ({ x, y }),
  }),
  shape({
    name: '{ group, word }',
    partsOf: groupAndWord,
    stored: (group, word) => ({ group, word }),
    wanted: (group, word) => ({ group, word }),
    hash: (key) => fnv(key.word, fnv(key.group)),
    equals: (a, b) => a.group === b.group && a.word === b.word,
    compare: (a, b) => compareText(a.group, b.group) || compareText(a.word, b.word),
  }),
  shape({
    name: '{ id, kind, isOpen }',
    partsOf: ({ order, groups }, index) => [order[index], groups[index] as string],
    stored: (id, kind) => ({ id, kind, isOpen: id % 2 === 0 }),
    wanted: (id, kind) => ({ id, kind, isOpen: id % 2 === 0 }),
    hash: (key) => fnv(key.kind, mix(key.id, Number(key.isOpen))),
    equals: (a, b) => a.id === b.id && a.kind === b.kind && a.isOpen === b.isOpen,
    compare: (a, b) =>
      a.id - b.id || Number(a.isOpen) - Number(b.isOpen) || compareText(a.kind, b.kind),
  }),
  shape({
    name: "['todos', { page, user }]",
    partsOf: gridPoint,
    stored: (page, user) => ['todos', { page, user }] as const,
    wanted: (page, user) => ['todos', { page, user }] as const,
    hash: (key) => fnv(key[0], mix(key[1].page, key[1].user)),
    equals: (a, b) => Object.is(a[0], b[0]) && a[1].page === b[1].page && a[1].user === b[1].user,
    compare: (a, b) => compareText(a[0], b[0]) || a[1].page - b[1].page || a[1].user - b[1].user,
  }),
  shape({
    name: 'Point with KEY',
    ...BY_X_AND_Y,
    stored: (x, y) => new Point(x, y),
    wanted: (x, y) => new Point(x, y),
  }),
  shape({
    name: 'Date',
    partsOf: minutes,
    stored: (time) => new Date(time),
    wanted: (time) => new Date(time),
    hash: (key) => scatter(mix((key.getTime() / 2 ** 32) | 0, key.getTime() | 0)),
    equals: (a, b) => a.getTime() === b.getTime(),
    compare: (a, b) => a.getTime() - b.getTime(),
  }),
];

const instantShape = (type: InstantClass): Shape =>
  shape({
    name: 'Instant',
    partsOf: minutes,
    stored: (time) => type.fromEpochMilliseconds(time),
    wanted: (time) => type.fromEpochMilliseconds(time),
    hash: (key) => scatter(key.epochMilliseconds | 0),
    equals: (a, b) => type.compare(a, b) === 0,
    compare: type.compare,
  });

const SHAPES = [
  ...PRIMITIVE_SHAPES,
  ...COMPOUND_SHAPES,
  MIXED_PAIR,
  ...(Instant ? [instantShape(Instant)] : []),
];

/** The shapes with these names, in this order. It leaves out any that this Node lacks. */
export const shapesNamed = (...names: string[]): Shape[] =>
  names.flatMap((name) => SHAPES.filter((each) => each.name === name));
