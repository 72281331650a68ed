import type {
  FastIterator,
  NonEmptyStream,
  Stream,
  StreamSource,
  TraverseState,
  Visitor,
} from '@relmap/stream';

/** `K`, or a wider type: a map with keys `'a' | 'b'` may be asked about any `string`. */
export type RelatedTo<K, Wider> =
  // This is `NoInfer<K>` for TypeScript 5.0. A plain `K` stops a generic function from inferring a
  // map's keys.
  [K][K extends unknown ? 0 : never] | (K extends Wider ? Wider : never);

/**
 * An `Entry` that is also within a context's `Bounds`. With `K extends string` instead, TypeScript
 * would make `of(['a', 1])` a map whose only possible key is `'a'`.
 */
export type Allowed<Entry, Bounds> = Readonly<Entry> & Readonly<Bounds>;

/** Any `NonEmpty` collection. Methods give narrower results when their `this` has this type. */
export interface KnownNonEmpty {
  /** Never empty. */
  readonly isEmpty: false;
}

/**
 * The type arguments of a context's one empty collection, and so of its factories, which serve for
 * every type of key and value. The public types of a context never show it.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type fits both ways
export type Any = any;

/** Compiles only if `Class` implements `Public`: for a class whose file cannot import that type. */
export type Implements<Public, Class extends Public> = Class;

/** One difference between two versions. `Place` says where: `{ key }`, or `{ row, column }`. */
export type Change<Place, V> = Place &
  (
    | { readonly type: 'added'; readonly before?: undefined; readonly after: V }
    | { readonly type: 'removed'; readonly before: V; readonly after?: undefined }
    | { readonly type: 'changed'; readonly before: V; readonly after: V }
  );

/**
 * What every persistent collection has. `Normal` is the collection's own type, and `NonEmpty` that
 * type once it is known to hold something. A change that changes nothing returns `this`.
 */
export interface ImmutableCollection<Entry, V, Normal, NonEmpty> {
  /** The number of entries. */
  readonly size: number;
  /** Whether there are no entries. */
  readonly isEmpty: boolean;
  /** Whether there is an entry, narrowing the type. */
  nonEmpty(): this is NonEmpty;
  /** This collection, typed as non-empty. Throws a `RangeError` if it is empty. */
  assumeNonEmpty(): NonEmpty;
  /** This collection, typed as possibly empty. */
  asNormal(): Normal;
  /** Iterates over the entries. */
  [Symbol.iterator](): FastIterator<Entry>;
  /** The entries, lazily. */
  stream(this: KnownNonEmpty): NonEmptyStream<Entry>;
  /** The entries, lazily. */
  stream(): Stream<Entry>;
  /** The values, lazily. */
  streamValues(this: KnownNonEmpty): NonEmptyStream<V>;
  /** The values, lazily. */
  streamValues(): Stream<V>;
  /** The collection with `entry` set. O(log n). */
  addEntry(entry: Entry): NonEmpty;
  /** The collection with each of `entries` set in turn. O(log n) for each. */
  addEntries(entries: StreamSource.NonEmpty<Entry>): NonEmpty;
  /** The collection with each of `entries` set in turn. O(log n) for each. */
  addEntries(entries: StreamSource<Entry>): this;
  /** Calls `visit(entry, index, halt)` for each entry, until it halts. O(n). */
  forEach(visit: Visitor<Entry>, options?: { state?: TraverseState }): void;
  /** The entries that pass, or with `negate` those that fail, up to a `halt`. O(n log n). */
  filter(predicate: Visitor<Entry, boolean>, options?: { negate?: boolean }): Normal;
  /** The entries, in a new array. O(n). */
  toArray(this: KnownNonEmpty): [Entry, ...Entry[]];
  /** The entries, in a new array. O(n). */
  toArray(): Entry[];
  /** The name and the entries, as text. It never throws. O(n). */
  toString(): string;
}

/** What every builder has. It never alters a collection that it built or began from. */
export interface CollectionBuilder<Entry> {
  /** The number of entries. */
  readonly size: number;
  /** Whether there are no entries. */
  readonly isEmpty: boolean;
  /** Iterates over the entries that it has now. Later changes do not show. */
  [Symbol.iterator](): FastIterator<Entry>;
  /** Sets `entry`. Returns whether anything changed. O(log n). */
  addEntry(entry: Entry): boolean;
  /** Sets each of `entries`. Returns whether anything changed. O(log n) for each. */
  addEntries(entries: StreamSource<Entry>): boolean;
  /** Calls `visit` for each entry, until it halts. Changing the builder meanwhile throws. O(n). */
  forEach(visit: Visitor<Entry>, options?: { state?: TraverseState }): void;
}
