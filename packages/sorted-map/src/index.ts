export { difference, intersection, union } from './algebra.js';
export type { ItemLookups, NeighbourKey, OrderedLookups } from './lookups.js';
export type { Bound, IndexRange, Range, SliceRange, StreamOptions } from './range.js';
export {
  SortedMap,
  type NonEmptySortedMap,
  type SortedMapBuilder,
  type SortedMapContext,
} from './sorted-map.js';
export { SortedSet, type SortedSetBuilder, type SortedSetContext } from './sorted-set.js';
export { KEY } from '@relmap/core';
export {
  Comp,
  endOf,
  startOf,
  startsWith,
  type KeyBound,
  type KeyOrStart,
  type KeyRange,
  type OrderedQueries,
  type Otherwise,
  type PageQuery,
  type PrefixBound,
  type RangeQuery,
  type TextStart,
} from '@relmap/order';
export { asReadonlyMap, patch } from '@relmap/immutable-core';
export type {
  Allowed,
  Change,
  Combine,
  CollectionJSON,
  FastIterator,
  ImmutableMap,
  ImmutableMapBuilder,
  ImmutableMapContext,
  ImmutableMapLike,
  ImmutableSet,
  ImmutableSetBuilder,
  ImmutableSetLike,
  KnownNonEmpty,
  ModifyOptions,
  NonEmptyImmutableMap,
  NonEmptyStream,
  OptLazy,
  Reducer,
  RelatedTo,
  SetChange,
  Stream,
  StreamSource,
  Token,
  TraverseState,
  Update,
  Visitor,
  WidenedItem,
} from '@relmap/immutable-core';

// Only relmap's own packages use these. The declarations leave them out.
/** @internal */
export { createNamedContext } from './context.js';
/** @internal */
export type { PersistentSortedMap } from './persistent-sorted-map.js';
/** @internal */
export { IntegerTree } from './integer-tree.js';
