import type { CollectionContext } from './abstract-collection.js';
import type { Any } from './collection-types.js';
import { factoriesWith, type FactoryName } from './factories.js';
import type { ImmutableSet, ImmutableSetBuilder } from './immutable-set.js';

/**
 * The context of sets on the maps of `MapContext`. The public type of each set describes its
 * factories.
 *
 * @internal
 */
export type SetContext<MapContext, TypeTag> = Omit<MapContext, FactoryName | 'typeTag'> &
  Record<FactoryName, (...args: Any[]) => Any> & { readonly typeTag: TypeTag };

/** @internal A context with the options of `mapContext`, whose factories make sets. */
export function setContextOf<T, MapContext extends CollectionContext, TypeTag extends string>(
  mapContext: MapContext,
  SetClass: new (context: SetContext<MapContext, TypeTag>, map: Any) => ImmutableSet<T>,
): SetContext<MapContext, TypeTag> {
  const typeTag = mapContext.typeTag as TypeTag;
  const factories = factoriesWith<T, ImmutableSet<T>, ImmutableSetBuilder<T>>(
    () => empty,
    (set, items) => set.addAll(items),
    (builder, item) => builder.add(item),
  );
  const context = Object.freeze({ ...mapContext, ...factories, typeTag }) as SetContext<
    MapContext,
    TypeTag
  >;
  const empty = new SetClass(context, mapContext.empty());
  return context;
}
