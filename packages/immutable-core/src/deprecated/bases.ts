import { describe, FAMILY, INSPECT, inspectEntries, type InspectArguments } from '@relmap/core';
import {
  streamOver,
  type Stream,
  type StreamSource,
  type TraverseState,
  type Visitor,
} from '@relmap/stream';
import { changeEach, checkEntry } from '../errors.js';
import { withJSON } from '../with-json.js';

/**
 * The part of a context that the shared code relies on.
 *
 * @deprecated Use `CollectionContext`.
 */
export interface ContextBase {
  /** The name of the collections that it makes. */
  readonly typeTag: string;
  /** Its one empty collection. */
  readonly empty: () => unknown;
}

/**
 * Implements what {@link ImmutableCollection} describes, given iteration and a builder.
 *
 * @deprecated Extend `AbstractCollection`, which is typed in its keys and values.
 */
export abstract class CollectionBase<Entry> {
  /** The context that made this collection. */
  abstract readonly context: ContextBase;
  /** The number of entries. */
  abstract readonly size: number;
  /** Collections of one family can be compared, whichever copy of a package made them. */
  abstract get [FAMILY](): string;
  /** Iterates over the entries. */
  abstract [Symbol.iterator](): Iterator<Entry>;
  /** A builder that starts with these entries. */
  abstract toBuilder(): BuilderBase<Entry>;
  /** The changes that lead to `next`, which is of the same family. */
  protected abstract changesTo(
    next: this,
    eq?: (a: unknown, b: unknown) => boolean,
  ): Stream<unknown>;
  /** The collection without `entries`, which are all present. */
  protected abstract without(entries: Entry[]): this;

  /** Whether there are no entries. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** Whether there is an entry. */
  nonEmpty(): boolean {
    return this.size > 0;
  }

  /** This collection, unless it is empty. */
  assumeNonEmpty(): this {
    if (this.isEmpty) throw new RangeError(`${this.context.typeTag}: the collection is empty`);
    return this;
  }

  /** This collection. */
  asNormal(): this {
    return this;
  }

  /** The entries, lazily. */
  stream(): Stream<Entry> {
    return this.streamOf(() => this[Symbol.iterator]());
  }

  /** The collection with `entry` set. O(log n). */
  addEntry(entry: Entry): this {
    return this.edit((builder) => builder.addEntry(entry));
  }

  /** The collection with each of `entries` set. O(log n) for each. */
  addEntries(entries: StreamSource<Entry>): this {
    if (!this.isEmpty) return this.edit((builder) => builder.addEntries(entries));
    return this.isKin(entries) && entries.context === this.context ? entries : this.load(entries);
  }

  /** Calls `visit` for each entry, until it halts. O(n). */
  forEach(visit: Visitor<Entry>, options?: { state?: TraverseState }): void {
    this.stream().forEach(visit, options);
  }

  /** The entries that pass, up to a `halt`. O(n log n). */
  filter(predicate: Visitor<Entry, boolean>, options?: { negate?: boolean }): this {
    const kept: Entry[] = [];
    const dropped: Entry[] = [];
    this.forEach((entry, index, halt) => {
      (!predicate(entry, index, halt) === !!options?.negate ? kept : dropped).push(entry);
    });
    // Removing entries shares nodes with this version, but rebuilding is faster if few are kept.
    const sawAll = kept.length + dropped.length === this.size;
    if (sawAll && dropped.length <= kept.length) return this.without(dropped);
    return (this.context.empty() as this).addEntries(kept);
  }

  /** Whether `other` is of the same family and has the same entries. */
  equals(other: unknown, eq?: (a: unknown, b: unknown) => boolean): boolean {
    return this.isKin(other) && other.size === this.size && !this.changesTo(other, eq).first();
  }

  /** The changes that lead to `next`, lazily. */
  diff(next: unknown, eq?: (a: unknown, b: unknown) => boolean): Stream<unknown> {
    if (this.isKin(next)) return withJSON(this.changesTo(next, eq));
    throw new TypeError(`${this.context.typeTag}: diff needs another persistent ${this[FAMILY]}`);
  }

  /** The entries, in a new array. O(n). */
  toArray(): Entry[] {
    return Array.from(this);
  }

  /** The entries, in the form that `fromJSON` reads. O(n). */
  toJSON(): { dataType: string; value: unknown[] } {
    return { dataType: this.context.typeTag, value: this.toArray() };
  }

  /** The name and the entries, as text. O(n). */
  toString(): string {
    const entries = Array.from(this, (entry) =>
      this.formatEntry((entry as unknown[]).map(describe)),
    );
    return `${this.context.typeTag}(${entries.join(', ')})`;
  }

  /** Shows the collection in `console.log`. O(n). */
  [INSPECT](...args: InspectArguments): string {
    return inspectEntries(this.context.typeTag, this as Iterable<[unknown, unknown]>, '=>', args);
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

/**
 * Implements what {@link CollectionBuilder} describes, given `setEntry` and `build`.
 *
 * @deprecated Extend `AbstractBuilder`, which also refuses re-entry.
 */
export abstract class BuilderBase<Entry> {
  private traversals = 0;

  /** The number of entries. */
  abstract readonly size: number;
  /** A collection of the current entries. */
  abstract build(): CollectionBase<Entry>;
  /** Sets an entry that has been checked. Returns whether anything changed. */
  protected abstract setEntry(entry: Entry): boolean;

  /** `entryLength` is 2 for pairs and 3 for triples. */
  constructor(
    /** The context of the collections that it builds. */
    readonly context: ContextBase,
    private readonly entryLength: number,
  ) {}

  /** Whether there are no entries. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** Sets `entry`. Returns whether anything changed. O(log n). */
  addEntry(entry: Entry): boolean {
    return this.addEntryAt(entry);
  }

  /** Like `addEntry`, for the entry at `index` of a source. O(log n). */
  addEntryAt(entry: Entry, index?: number): boolean {
    checkEntry(this.context.typeTag, entry, this.entryLength, index);
    return this.setEntry(entry);
  }

  /** Sets each of `entries`. Returns whether anything changed. O(log n) for each. */
  addEntries(entries: StreamSource<Entry>): boolean {
    return this.changeEach(entries, (entry, index) => this.addEntryAt(entry, index));
  }

  /** Calls `visit` for each entry, until it halts. O(n). */
  forEach(visit: Visitor<Entry>, options?: { state?: TraverseState }): void {
    this.traversals++;
    try {
      this.build().forEach(visit, options);
    } finally {
      this.traversals--;
    }
  }

  /** Applies `change` to each item of `source`. Returns whether any changed something. */
  protected changeEach<T>(
    source: StreamSource<T>,
    change: (item: T, index: number) => boolean,
  ): boolean {
    this.checkWritable();
    return changeEach(this.context.typeTag, source, change);
  }

  /** Every change starts with this. */
  protected checkWritable(): void {
    if (this.traversals === 0) return;
    throw new TypeError(`${this.context.typeTag}: a builder cannot change inside its own forEach`);
  }
}
