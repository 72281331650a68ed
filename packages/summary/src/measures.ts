// What each kind of Summary computes. The word for its result here is a "value".

export const NAME = 'Summary';

/** `combine` is associative. It never gets `empty`, which is only a result. */
export interface Measure {
  readonly from: (entry: unknown) => unknown;
  readonly combine: (earlier: unknown, later: unknown) => unknown;
  readonly empty: unknown;
}

type By = Measure['from'];

/** What `Summary.max` and `Summary.min` compare. */
export type Rankable = number | bigint | string | Date;

/** Whether `a` is strictly better than `b`. A skipped entry's `undefined` loses to all else. */
export type Beats = (a: unknown, b: unknown) => boolean;

export const isGreater: Beats = (a, b) =>
  b === undefined ? a !== undefined : (a as number) > (b as number);

export const isLess: Beats = (a, b) =>
  b === undefined ? a !== undefined : (a as number) < (b as number);

function refuse(value: unknown, wanted: string): never {
  throw new TypeError(`${NAME}: by gave a value of type ${typeof value}, and not ${wanted}`);
}

export const sumOf = (by: By): Measure => ({
  from(entry) {
    const value = by(entry) ?? 0;
    // Adding 0 turns -0 into 0, as a loop that starts from 0 does.
    return typeof value === 'number' ? 0 + value : refuse(value, 'a number');
  },
  combine: (earlier, later) => (earlier as number) + (later as number),
  empty: 0,
});

/** `value`, or `undefined` if it is to be skipped. */
function rankable(value: unknown): unknown {
  if (value == null) return undefined;
  if (typeof value === 'string' || typeof value === 'bigint') return value;
  // `>` would compare any other object, such as an array, as text.
  const number = (value as { valueOf?(): unknown }).valueOf?.();
  if (typeof number !== 'number') refuse(value, 'a number, a bigint, a string or a Date');
  return Number.isNaN(number) ? undefined : value;
}

export const bestOf = (by: By, beats: Beats): Measure => ({
  from: (entry) => rankable(by(entry)),
  combine: (earlier, later) => (beats(later, earlier) ? later : earlier),
  empty: undefined,
});
