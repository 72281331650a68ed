import {
  checkFunction,
  describe,
  FAMILY,
  INSPECT,
  inspectEntries,
  LENIENT,
  readOptions,
  type InspectArguments,
} from '@relmap/core';
import {
  streamOver,
  TraverseState,
  type FastIterator,
  type NonEmptyStream,
  type Stream,
  type StreamSource,
  type Visitor,
} from '@relmap/stream';
import type { CollectionBuilder, KnownNonEmpty } from './collection-types.js';
import { withJSON } from './with-json.js';

/** The part of a context that the shared code relies on. */
export interface CollectionContext {
  /** The name of the collections that it makes. */
  readonly typeTag: string;
  /** Its one empty collection. */
  readonly empty: () => unknown;
}

/**
 * Implements what {@link ImmutableCollection} describes, given iteration and a builder. It can be
 * compared with any `Comparable`, by values of type `V`, and each difference is a `Difference`.
 * `Filled` is what else is known of it once it has an entry.
 *
 * The compiler cannot tell when a result has an entry, nor that the builder and the context of a
 * subclass make that same subclass. The casts for both are here, so that subclasses need few.
 */
export abstract class AbstractCollection<
  Entry extends readonly unknown[],
  V,
  Comparable,
  Difference,
  Filled = KnownNonEmpty,
> {
  /** The context that made this collection. */
  abstract readonly context: CollectionContext;
  /** The number of entries. */
  abstract readonly size: number;
  /** Collections of one family can be compared, whichever copy of a package made them. */
  abstract get [FAMILY](): string;
  /** Iterates over the entries. */
  abstract [Symbol.iterator](): FastIterator<Entry>;
  /** A builder that starts with these entries. */
  abstract toBuilder(): CollectionBuilder<Entry> & { build(): unknown };
  /** The changes that lead to `next`. */
  protected abstract changesTo(next: Comparable, eq?: (a: V, b: V) => boolean): Stream<Difference>;
  /** The collection without `entries`, which are all present. */
  protected abstract without(entries: Entry[]): this;

  /** Whether there are no entries. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** Whether there is an entry, narrowing the type. */
  nonEmpty(): this is this & Filled {
    return this.size > 0;
  }

  /** This collection, unless it is empty. */
  assumeNonEmpty(): this & Filled {
    if (this.nonEmpty()) return this;
    throw new RangeError(`${this.context.typeTag}: the collection is empty`);
  }

  /** This collection. */
  asNormal(): this {
    return this;
  }

  /** The entries, lazily. */
  stream(this: KnownNonEmpty): NonEmptyStream<Entry>;
  /** The entries, lazily. */
  stream(): Stream<Entry>;
  stream(): Stream<Entry> {
    return this.streamOf(() => this[Symbol.iterator]());
  }

  /** The collection with `entry` set. O(log n). */
  addEntry(entry: Entry): this & Filled {
    return this.edit((builder) => builder.addEntry(entry)).assumeNonEmpty();
  }

  /** The collection with each of `entries` set. O(log n) for each. */
  addEntries(entries: StreamSource.NonEmpty<Entry>): this & Filled;
  /** The collection with each of `entries` set. O(log n) for each. */
  addEntries(entries: StreamSource<Entry>): this;
  addEntries(entries: StreamSource<Entry>): this {
    if (!this.isEmpty) return this.edit((builder) => builder.addEntries(entries));
    return this.isKin(entries) && entries.context === this.context ? entries : this.load(entries);
  }

  /** Calls `visit` for each entry, until it halts. O(n). */
  forEach(visit: Visitor<Entry>, options?: { state?: TraverseState }): void {
    checkFunction(this.context.typeTag, visit);
    const { state } = readOptions(this.context.typeTag, options, LENIENT, 'state');
    this.traverse(visit, state ?? TraverseState());
  }

  /** The entries that pass, up to a `halt`. O(n log n). */
  filter(predicate: Visitor<Entry, boolean>, options?: { negate?: boolean }): this {
    checkFunction(this.context.typeTag, predicate);
    const { negate } = readOptions(this.context.typeTag, options, LENIENT, 'negate');
    const kept: Entry[] = [];
    const dropped: Entry[] = [];
    this.forEach((entry, index, halt) => {
      (!predicate(entry, index, halt) === !!negate ? kept : dropped).push(entry);
    });
    // Removing entries shares nodes with this version, but rebuilding is faster if few are kept.
    const sawAll = kept.length + dropped.length === this.size;
    if (sawAll && dropped.length <= kept.length) return this.without(dropped);
    return this.emptied().addEntries(kept);
  }

  /** Whether `other` is of the same family and has the same entries. */
  equals(other: Comparable, eq?: (a: V, b: V) => boolean): boolean {
    return this.isKin(other) && other.size === this.size && !this.diff(other, eq).first();
  }

  /** The changes that lead to `next`, lazily. */
  diff(next: Comparable, eq?: (a: V, b: V) => boolean): Stream<Difference> {
    const { typeTag } = this.context;
    if (this.isKin(next))
      return withJSON(this.changesTo(next, eq && checkFunction(typeTag, eq, 'eq')));
    throw new TypeError(`${typeTag}: diff needs another persistent ${this[FAMILY]}`);
  }

  /** The entries, in a new array. O(n). */
  toArray(this: KnownNonEmpty): [Entry, ...Entry[]];
  /** The entries, in a new array. O(n). */
  toArray(): Entry[];
  toArray(): Entry[] {
    return Array.from(this);
  }

  /** The name and the entries, as text. O(n). */
  toString(): string {
    const entries = Array.from(this, (entry) => this.formatEntry(entry.map(describe)));
    return `${this.context.typeTag}(${entries.join(', ')})`;
  }

  /** This collection. Without it, fast-deep-equal would compare the results of `toString`. */
  valueOf(): this {
    return this;
  }

  /** Shows the collection in `console.log`. O(n). */
  [INSPECT](...args: InspectArguments): string {
    return inspectEntries(this.context.typeTag, this, '=>', args);
  }

  /** Does the work of `forEach`. Override it where an iterator is not the fastest way. */
  protected traverse(visit: Visitor<Entry>, state: TraverseState): void {
    this.stream().forEach(visit, { state });
  }

  /** Adds `entries` to this empty collection. Override it if a builder is not the fastest way. */
  protected load(entries: StreamSource<Entry>): this {
    return this.edit((builder) => builder.addEntries(entries));
  }

  /** Joins the described parts of one entry, for `toString`. */
  protected formatEntry(parts: string[]): string {
    return parts.join(' -> ');
  }

  /** A stream that calls `open` each time it is read, or `Stream.empty()` for no entries. */
  protected streamOf<T>(open: () => Iterator<T>): Stream<T> {
    return streamOver(this.isEmpty ? undefined : open);
  }

  /** The empty collection of this context. */
  protected emptied(): this {
    return this.context.empty() as this;
  }

  /** The collection that results from `change` to a builder. */
  protected edit(change: (builder: ReturnType<this['toBuilder']>) => unknown): this {
    const builder = this.toBuilder() as ReturnType<this['toBuilder']>;
    change(builder);
    return builder.build() as this;
  }

  private isKin(other: unknown): other is this {
    return (other as this | null)?.[FAMILY] === this[FAMILY];
  }
}
