import { INSPECT, inspectEntries, type InspectArguments } from '@relmap/core';
import type { FastIterator, StreamSource, TraverseState, Visitor } from '@relmap/stream';
import type { CollectionBuilder } from './collection-types.js';
import { changeEach, checkEntry } from './errors.js';

/** What a builder needs of the collections that it builds. */
export interface Buildable<Entry> {
  /** The context that made it. */
  readonly context: { readonly typeTag: string };
  /** Iterates over the entries. */
  [Symbol.iterator](): FastIterator<Entry>;
  /** Calls `visit` for each entry, until it halts. O(n). */
  forEach(visit: Visitor<Entry>, options?: { state?: TraverseState }): void;
}

/**
 * Implements {@link CollectionBuilder}, given `setEntry` and `finish`. A hasher, comparator or
 * `KEY` method runs in the middle of an operation, so the builder refuses its changes.
 */
export abstract class AbstractBuilder<
  Entry,
  Built extends Buildable<Entry>,
> implements CollectionBuilder<Entry> {
  /** The context of the collections that it builds. */
  readonly context: Built['context'];
  private readers = 0;
  private isWriting = false;

  /** The number of entries. */
  abstract readonly size: number;
  /** Sets an entry that has been checked. Returns whether anything changed. */
  protected abstract setEntry(entry: Entry): boolean;
  /** A collection of the current entries, which no later change alters. */
  protected abstract finish(): Built;

  /** `entryLength` is 2 for pairs and 3 for triples. */
  constructor(
    /** The collection that it last built, or began from. */
    protected built: Built,
    private readonly entryLength: number,
  ) {
    this.context = built.context;
  }

  /** Whether there are no entries. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** Sets `entry`; an error names its `index`. Returns whether anything changed. O(log n). */
  addEntry(entry: Entry, index?: number): boolean {
    checkEntry(this.context.typeTag, entry, this.entryLength, index);
    return this.setEntry(entry);
  }

  /** Sets each of `entries`. Returns whether anything changed. O(log n) for each. */
  addEntries(entries: StreamSource<Entry>): boolean {
    return this.changeEach(entries, (entry, index) => this.addEntry(entry, index));
  }

  /** A collection of the current entries. The builder stays usable. */
  build(): Built {
    return (this.built = this.writing(() => this.finish(), true));
  }

  /** Iterates over the entries that it has now. */
  [Symbol.iterator](): FastIterator<Entry> {
    return this.build()[Symbol.iterator]();
  }

  /** Calls `visit` for each entry, until it halts. O(n). */
  forEach(visit: Visitor<Entry>, options?: { state?: TraverseState }): void {
    this.reading(() => {
      this.build().forEach(visit, options);
    });
  }

  /** Shows the builder in `console.log`. O(n). */
  [INSPECT](...args: InspectArguments): string {
    const entries = this as Iterable<Entry> as Iterable<readonly unknown[]>;
    return inspectEntries(`${this.context.typeTag}.Builder`, entries, '=>', args);
  }

  /** Applies `change` to each item of `source`. Returns whether any changed something. */
  protected changeEach<T>(
    source: StreamSource<T>,
    change: (item: T, index: number) => boolean,
  ): boolean {
    this.checkWritable();
    return changeEach(this.context.typeTag, source, change);
  }

  /** Throws if user code that the builder called is trying to change it. */
  protected checkWritable(keepsEntries = false): void {
    if (!this.isWriting && (keepsEntries || this.readers === 0)) return;
    throw new TypeError(
      `${this.context.typeTag}: a builder cannot change inside its own forEach, hasher or comparator`,
    );
  }

  /** Runs `read`, and refuses changes meanwhile. */
  protected reading<T>(read: () => T): T {
    this.readers++;
    try {
      return read();
    } finally {
      this.readers--;
    }
  }

  /** Runs `write`, and refuses other changes meanwhile. With `keepsEntries` it may be in a read. */
  protected writing<T>(write: () => T, keepsEntries?: boolean): T {
    this.checkWritable(keepsEntries);
    this.isWriting = true;
    try {
      return write();
    } finally {
      this.isWriting = false;
    }
  }
}
