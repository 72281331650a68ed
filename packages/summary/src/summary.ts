import { checkFunction } from '@relmap/core';
import { createRanking, createSummary } from './create.js';
import { isGreater, isLess, NAME, sumOf, type Measure, type Rankable } from './measures.js';
import type { SummaryMatch, SummaryRange, SummarySource } from './types.js';

/**
 * Computes one `Value` for a range of any ordered collection whose entries are `Entry`s, and
 * `Empty` for no entries. An entry is a map's `[key, value]`, or the item of a set or list.
 *
 * It remembers what it has read. The costs below hold once it has read the range, which takes O(n),
 * and each later change adds O(log n). So make it once, and let its functions depend on their
 * arguments alone. After editing an entry in place, `set` or `put` it again.
 */
export interface Summary<Entry, Value, Empty = Value> {
  /** The summary of the entries in `range`. O(log n). */
  of<K>(
    collection: SummarySource<K, Entry | Readonly<Entry>>,
    range?: SummaryRange<K>,
  ): Value | Empty;
  /**
   * The first entry of `range` at which the running summary, that entry included, passes `test`.
   * Once `test` passes, it must keep passing. O(log n).
   */
  find<K, E extends Entry | Readonly<Entry>>(
    collection: SummarySource<K, E>,
    test: (summary: Value) => boolean,
    range?: SummaryRange<K>,
  ): SummaryMatch<E, Value | Empty> | undefined;
  /**
   * The entries of `range` whose own summary passes `test`. If an entry passes, the summary of any
   * range with that entry must pass too: `max > x` works, and `max < x` does not.
   * O(log n) for each.
   */
  filter<K, E extends Entry | Readonly<Entry>>(
    collection: SummarySource<K, E>,
    test: (summary: Value) => boolean,
    range?: SummaryRange<K>,
  ): E[];
}

/** What `Summary.max` and `Summary.min` give. */
export interface RankingSummary<Entry, Value> extends Summary<Entry, Value, undefined> {
  /**
   * The `k` best entries of `range`, best first, and ties in the range's direction. A `k` that is
   * negative or not an integer gets a `RangeError`. O(k log n).
   */
  top<K, E extends Entry | Readonly<Entry>>(
    collection: SummarySource<K, E>,
    k: number,
    range?: SummaryRange<K>,
  ): E[];
}

/** The argument of `Summary.create`. */
export interface SummaryOptions<Entry, Value, Empty = Value> {
  /** The summary of one entry. */
  readonly from: (entry: Entry) => Value;
  /**
   * The summary of two neighbouring runs of entries. It must be associative, and must not change
   * its arguments. It need not be commutative.
   */
  readonly combine: (earlier: Value, later: Value) => Value;
  /** The summary of no entries. `combine` never gets it. */
  readonly empty: Empty;
}

const checked = (by: unknown): Measure['from'] => checkFunction(NAME, by, 'by') as Measure['from'];

function create(options: unknown): object {
  const { from, combine, empty } = Object(options) as Measure;
  return createSummary({
    from: checkFunction(NAME, from, 'the option from'),
    combine: checkFunction(NAME, combine, 'the option combine'),
    empty,
  });
}

/**
 * Makes a `Summary`. Annotate the parameter of its function with the type of the entries.
 *
 * @example
 * ```ts
 * import { TreeMap } from '@relmap/tree-map';
 *
 * const asks = new TreeMap([[100, 5], [101, 20], [103, 40]]);
 * const volume = Summary.sum(([, amount]: [number, number]) => amount);
 * volume.of(asks, { lte: 101 }); // => 25
 * ```
 */
export const Summary = {
  /**
   * Adds up the numbers that `by` gives. It skips `null` and `undefined`, and anything else gets a
   * `TypeError`.
   */
  sum: <Entry>(by: (entry: Entry) => number | null | undefined): Summary<Entry, number> =>
    createSummary(sumOf(checked(by))) as never,

  /** The greatest that `by` gives. It skips `null`, `undefined`, `NaN` and invalid Dates. */
  max: <Entry, Value extends Rankable>(
    by: (entry: Entry) => Value | null | undefined,
  ): RankingSummary<Entry, Value> => createRanking(checked(by), isGreater) as never,

  /** The least that `by` gives. It skips `null`, `undefined`, `NaN` and invalid Dates. */
  min: <Entry, Value extends Rankable>(
    by: (entry: Entry) => Value | null | undefined,
  ): RankingSummary<Entry, Value> => createRanking(checked(by), isLess) as never,

  /**
   * Any other summary: `from` of each entry, joined in order by `combine`. If the types are not
   * inferred, as for a tuple or a Set, give them: `Summary.create<Entry, Value>(options)`.
   */
  create: create as {
    // The last type argument is `NoInfer<Value>` for TypeScript 5.0. It gives `[]` the right type.
    <Entry, Value>(
      options: SummaryOptions<Entry, Value, [Value][Value extends unknown ? 0 : never]>,
    ): Summary<Entry, Value>;
    <Entry, Value, Empty>(
      options: SummaryOptions<Entry, Value, Empty>,
    ): Summary<Entry, Value, Empty>;
  },
};
