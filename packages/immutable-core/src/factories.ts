import { readJSON } from '@relmap/core';
import { Reducer, type StreamSource } from '@relmap/stream';
import type { CollectionContext } from './abstract-collection.js';
import type { Any } from './collection-types.js';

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
  readEntries?: (typeTag: string, json: unknown) => Iterable<unknown>,
): Factories<Entry, Collection> {
  return factoriesWith<Entry, Collection, ReturnType<Fillable<Entry>['toBuilder']>>(
    empty,
    (collection, source) => collection.addEntries(source),
    (builder, entry, index) => builder.addEntry(entry, index),
    readEntries,
  );
}

/** @internal The factories of a map or a set, which differ in the methods that add to them. */
export function factoriesWith<
  Entry,
  Collection extends { readonly context: { readonly typeTag: string }; toBuilder(): Builder },
  Builder extends { build(): unknown },
>(
  empty: () => Collection,
  addAll: (collection: Collection, source: StreamSource<Entry>) => Collection,
  addOne: (builder: Builder, entry: Entry, index: number) => unknown,
  readEntries: (typeTag: string, json: unknown) => Iterable<unknown> = readJSON,
): Record<FactoryName, (...args: Any[]) => Any> {
  const from = (...sources: StreamSource<Entry>[]): Collection => sources.reduce(addAll, empty());
  return {
    empty,
    of: (...entries: Entry[]) => from(entries),
    from,
    builder: () => empty().toBuilder(),
    reducer(source?: StreamSource<Entry>) {
      // The source is read now, so that a one-shot source serves every run of the reducer.
      const start = from(source);
      return Reducer.create(
        () => start.toBuilder(),
        (builder, entry: Entry, index) => {
          addOne(builder, entry, index);
          return builder;
        },
        (builder) => builder.build(),
      );
    },
    // Loading checks the shape of each entry, but it cannot check the types of keys and values.
    fromJSON: (json: unknown) =>
      from(readEntries(empty().context.typeTag, json) as Iterable<Entry>),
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
