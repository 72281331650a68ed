import { empty, from, of, random, range } from './factories.js';
import type { FastIterator } from './fast-iterator.js';
import { EMPTY, LazyStream } from './lazy-stream.js';
import type { OptLazy } from './opt-lazy.js';
import type { Reducer } from './reducer.js';
import type { TraverseState, Visitor } from './traverse-state.js';

/** Any iterable, or `undefined` for no items. */
export type StreamSource<T> = Iterable<T> | undefined;

/** The types that go with `StreamSource`. */
export declare namespace StreamSource {
  /** A source whose type shows that it has an item: a tuple, stream or collection. */
  type NonEmpty<T> =
    | readonly [T, ...T[]]
    | NonEmptyStream<T>
    | (Iterable<T> & { readonly isEmpty: false })
    // This case adds no value. It makes a source such as `list.map((n) => [n, n])` infer pairs.
    | (T[] & { readonly isEmpty: false });
}

/**
 * A lazy sequence. It does no work until it is read, and reads its source anew each time. Stopping
 * early closes the source's iterator.
 */
export interface Stream<T> {
  /** Starts reading. */
  [Symbol.iterator](): FastIterator<T>;
  /** Each item, converted. */
  map<U>(convert: (item: T, index: number) => U): Stream<U>;
  /** The items that pass, narrowed. */
  filter<U extends T>(
    predicate: (item: T, index: number, halt: () => void) => item is U,
    options?: { negate?: false },
  ): Stream<U>;
  /** The items that pass, or with `negate` those that fail. */
  filter(predicate: Visitor<T, boolean>, options?: { negate?: boolean }): Stream<T>;
  /** The items of each source that `expand` returns. */
  flatMap<U>(expand: Visitor<T, StreamSource<U>>): Stream<U>;
  /** The first `amount` items. It reads no item beyond them. */
  take(amount: number): Stream<T>;
  /** All but the first `amount` items. */
  drop(amount: number): Stream<T>;
  /** These items, then those of each of `sources`. */
  concat(...sources: StreamSource<T>[]): Stream<T>;
  /** The first item, or `undefined`. */
  first(): T | undefined;
  /** The first item, or `otherwise`. */
  first<O>(otherwise: OptLazy<O>): T | O;
  /** The last item, or `undefined`. O(n). */
  last(): T | undefined;
  /** The last item, or `otherwise`. O(n). */
  last<O>(otherwise: OptLazy<O>): T | O;
  /** The number of items. O(n). */
  count(): number;
  /** The first item that passes, narrowed, or `otherwise`. O(n). */
  find<U extends T, O = undefined>(
    predicate: (item: T, index: number) => item is U,
    options?: { otherwise?: OptLazy<O>; negate?: false },
  ): U | O;
  /** The first item that passes, or with `negate` fails; or else `otherwise`. O(n). */
  find<O = undefined>(
    predicate: (item: T, index: number) => boolean,
    options?: { otherwise?: OptLazy<O>; negate?: boolean },
  ): T | O;
  /** Whether any item passes. O(n). */
  some(predicate: (item: T, index: number) => boolean): boolean;
  /** Whether any item passes, or with `negate` fails. O(n). */
  some(predicate: (item: T, index: number) => boolean, options?: { negate?: boolean }): boolean;
  /** Whether every item passes. O(n). */
  every(predicate: (item: T, index: number) => boolean): boolean;
  /** Whether every item passes, or with `negate` fails. O(n). */
  every(predicate: (item: T, index: number) => boolean, options?: { negate?: boolean }): boolean;
  /** Calls `visit` for each item, until it halts. O(n). */
  forEach(visit: Visitor<T>, options?: { state?: TraverseState }): void;
  /** Starts from `init`, and lets `next` add each item to the result. O(n). */
  fold<R>(init: OptLazy<R>, next: (result: R, item: T, index: number, halt: () => void) => R): R;
  /** Runs `reducer` on the items. O(n). */
  reduce<R>(reducer: Reducer<T, R>): R;
  /** The items, in a new array. O(n). */
  toArray(): T[];
}

/** A stream with at least one item. */
export interface NonEmptyStream<T> extends Stream<T> {
  /** Each item, converted. */
  map<U>(convert: (item: T, index: number) => U): NonEmptyStream<U>;
  /** These items, then those of each of `sources`. */
  concat(...sources: StreamSource<T>[]): NonEmptyStream<T>;
  /** The first item. */
  first(otherwise?: unknown): T;
  /** The last item. O(n). */
  last(otherwise?: unknown): T;
  /** The items, in a new array. O(n). */
  toArray(): [T, ...T[]];
}

/** The types that go with `Stream`. */
export declare namespace Stream {
  /** A stream with at least one item. */
  type NonEmpty<T> = NonEmptyStream<T>;
}

/** The functions of the `Stream` constant. */
export interface StreamFactories {
  /** The one stream with no items. */
  empty<T>(): Stream<T>;
  /** A stream of `items`. */
  of<T>(...items: [T, ...T[]]): NonEmptyStream<T>;
  /** The items of each source in turn. */
  from<T>(source: StreamSource.NonEmpty<T>, ...more: StreamSource<T>[]): NonEmptyStream<T>;
  /** The items of each source in turn. A one-shot source, such as a generator, is read once. */
  from<T>(...sources: StreamSource<T>[]): Stream<T>;
  /**
   * The numbers from `start` (0) in steps of `delta` (1): up to and including `end`, or `amount` of
   * them, or with neither for ever.
   *
   * @example
   * ```ts
   * Stream.range({ start: 6, end: 2 }, { delta: -2 }).toArray(); // => [6, 4, 2]
   * ```
   */
  range(
    range: { start?: number; end?: number; amount?: number },
    options?: { delta?: number },
  ): Stream<number>;
  /** `Math.random()` for ever. */
  random(): NonEmptyStream<number>;
}

/** The factories as the compiler can check them: it cannot tell which results have an item. */
interface PlainFactories extends Pick<StreamFactories, 'empty' | 'range'> {
  of<T>(...items: T[]): Stream<T>;
  from<T>(...sources: StreamSource<T>[]): Stream<T>;
  random(): Stream<number>;
}

const factories: PlainFactories = { empty, of, from, range, random };

/** Makes streams. */
export const Stream = factories as StreamFactories;

/**
 * A stream that calls `open` each time it is read, or without it `Stream.empty()`. It is for a
 * bundle that needs none of the other factories of `Stream`.
 */
export function streamOver<T>(open?: () => Iterator<T>): Stream<T> {
  return open ? new LazyStream<T>([{ [Symbol.iterator]: open }]) : EMPTY;
}
