import { readJSON } from '@relmap/core';
import { Reducer, type StreamSource } from '@relmap/stream';
import type { BuilderBase, CollectionBase, ContextBase } from './bases.js';

/**
 * Makes a context: `settings`, and the factories that go with the collection of `createEmpty`.
 * `readEntries` turns stored JSON into entries.
 *
 * @deprecated Use `factoriesOf`, whose results are typed.
 */
export function createContext<Settings extends { typeTag: string }, Entry>(
  settings: Settings,
  createEmpty: (context: Settings & ContextBase) => CollectionBase<Entry>,
  readEntries: (typeTag: string, json: unknown) => Iterable<unknown> = readJSON,
): Settings & ContextBase {
  const from = (...sources: StreamSource<Entry>[]): CollectionBase<Entry> =>
    sources.reduce<CollectionBase<Entry>>((result, source) => result.addEntries(source), empty);
  const context = Object.freeze({
    ...settings,
    empty: () => empty,
    of: (...entries: Entry[]) => from(entries),
    from,
    builder: () => empty.toBuilder(),
    reducer(source?: StreamSource<Entry>) {
      // The source is read now, so that a one-shot source serves every run of the reducer.
      const start = from(source);
      return Reducer.create(
        () => start.toBuilder(),
        (builder: BuilderBase<Entry>, entry: Entry, index) => {
          builder.addEntryAt(entry, index);
          return builder;
        },
        (builder) => builder.build(),
      );
    },
    fromJSON: (json: unknown) => from(readEntries(settings.typeTag, json) as Iterable<Entry>),
  }) as Settings & ContextBase;
  const empty = createEmpty(context);
  return context;
}

/**
 * Makes a package's constant: the factories of its default context, and `createContext`.
 *
 * @deprecated Use `creatorsOf`, whose result is typed.
 */
export function createFactories(
  createContext: () => ContextBase,
  context: ContextBase = createContext(),
): unknown {
  const { empty, of, from, builder, reducer, fromJSON } = context as ContextBase &
    Record<string, unknown>;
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
