import { readJSON } from '@relmap/core';
import { Reducer, type StreamSource } from '@relmap/stream';
import type { CollectionContext } from './abstract-collection.js';

/** What {@link factoriesOf} needs of a collection. */
export interface Fillable<Entry> {
  /** The context that made it. */
  readonly context: CollectionContext;
  /** Itself, unless it is empty. */
  assumeNonEmpty(): unknown;
  /** The collection with each of `entries` set. */
  addEntries(entries: StreamSource<Entry>): this;
  /** A builder that starts with its entries. */
  toBuilder(): { addEntry(entry: Entry, index?: number): boolean; build(): unknown };
}

/** The ways to make a `Collection` of `Entry`s, which every context has. They need no `this`. */
export interface Factories<Entry, Collection extends Fillable<Entry>> {
  /** The one empty collection of the context. */
  readonly empty: () => Collection;
  /** A collection of `entries`. O(n log n). */
  readonly of: (...entries: [Entry, ...Entry[]]) => ReturnType<Collection['assumeNonEmpty']>;
  /** A collection of the entries of `sources`. O(n log n). */
  readonly from: {
    (
      source: StreamSource.NonEmpty<Entry>,
      ...more: StreamSource<Entry>[]
    ): ReturnType<Collection['assumeNonEmpty']>;
    (...sources: StreamSource<Entry>[]): Collection;
  };
  /** An empty builder. */
  readonly builder: () => ReturnType<Collection['toBuilder']>;
  /** A reducer that adds the entries it is given to those of `source`. */
  readonly reducer: (source?: StreamSource<Entry>) => Reducer<Entry, Collection>;
  /** Restores what `toJSON` wrote. O(n log n). */
  readonly fromJSON: (json: unknown) => Collection;
}

/** The factories that go with a context's `empty` collection. `readEntries` reads its JSON. */
export function factoriesOf<Entry, Collection extends Fillable<Entry>>(
  empty: () => Collection,
  readEntries: (typeTag: string, json: unknown) => Iterable<unknown> = readJSON,
): Factories<Entry, Collection> {
  type Made = Factories<Entry, Collection>;
  const from = (...sources: StreamSource<Entry>[]): Collection =>
    sources.reduce((result, source) => result.addEntries(source), empty());
  // The casts say that entries make a collection non-empty, and that its builder builds its kind.
  return {
    empty,
    of: (...entries) => from(entries) as ReturnType<Collection['assumeNonEmpty']>,
    from: from as Made['from'],
    builder: () => empty().toBuilder() as ReturnType<Made['builder']>,
    reducer(source) {
      // Read now, so that a one-shot source serves every run.
      const start = from(source);
      return Reducer.create(
        () => start.toBuilder(),
        (builder, entry: Entry, index) => {
          builder.addEntry(entry, index);
          return builder;
        },
        (builder) => builder.build() as Collection,
      );
    },
    // Loading checks the shape of each entry. The caller vouches for the types in it.
    fromJSON: (json) => from(readEntries(empty().context.typeTag, json) as Iterable<Entry>),
  };
}

/** The names of the {@link Factories}. */
export type FactoryName = 'empty' | 'of' | 'from' | 'builder' | 'reducer' | 'fromJSON';

/** Makes a package's constant: the factories of `context`, its default one, and `createContext`. */
export function creatorsOf<Context extends Record<FactoryName, unknown>, Create>(
  context: Context,
  createContext: Create,
): Pick<Context, FactoryName> & { createContext: Create; defaultContext: () => Context } {
  const { empty, of, from, builder, reducer, fromJSON } = context;
  return {
    empty,
    of,
    from,
    builder,
    reducer,
    fromJSON,
    createContext,
    defaultContext: () => context,
  };
}
