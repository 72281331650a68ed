import type { StreamSource, TraverseState, Visitor } from '@relmap/stream';
import type { CollectionBase } from './collection-base.js';
import type { ContextBase } from './context.js';
import { changeEach, checkEntry } from './errors.js';

/** Implements what {@link CollectionBuilder} describes, given `setEntry` and `build`. */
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
