import { readJSON } from '@relmap/core';
import { Reducer, type StreamSource } from '@relmap/stream';
import type { CollectionContext } from './abstract-collection.js';
import type { Any } from './collection-types.js';
import type { FactoryName } from './factories.js';
import type { ImmutableSet } from './immutable-set.js';

/**
 * The context of sets on the maps of `MapContext`. The public type of each set describes its factories.
 *
 * @internal
 */
export type SetContext<MapContext, TypeTag> = Omit<MapContext, FactoryName | 'typeTag'> &
  Record<FactoryName, (...args: Any[]) => Any> & { readonly typeTag: TypeTag };

/**
 * A context with the options of `mapContext`, whose factories make sets.
 *
 * @internal
 */
export function setContextOf<T, MapContext extends CollectionContext, TypeTag extends string>(
  mapContext: MapContext,
  SetClass: new (context: SetContext<MapContext, TypeTag>, map: Any) => ImmutableSet<T>,
): SetContext<MapContext, TypeTag> {
  const typeTag = mapContext.typeTag as TypeTag;
  const from = (...sources: StreamSource<T>[]): ImmutableSet<T> =>
    sources.reduce<ImmutableSet<T>>((set, source) => set.addAll(source), empty);

  function reducer(source?: StreamSource<T>): Reducer<T, ImmutableSet<T>> {
    // Read now, so that a one-shot source serves every run.
    const start = from(source);
    return Reducer.create(
      () => start.toBuilder(),
      (builder, item: T) => {
        builder.add(item);
        return builder;
      },
      (builder) => builder.build(),
    );
  }

  const context = Object.freeze({
    ...mapContext,
    typeTag,
    empty: () => empty,
    of: (...items: T[]) => from(items),
    from,
    builder: () => empty.toBuilder(),
    reducer,
    fromJSON: (json: unknown) => from(readJSON(typeTag, json) as T[]),
  }) as SetContext<MapContext, TypeTag>;
  const empty = new SetClass(context, mapContext.empty());
  return context;
}
