export { difference, intersection, union } from './algebra.js';
export type { OrderedLookups } from './ordered-lookups.js';
export type { Bound, IndexRange, Range, SliceRange, StreamOptions } from './range.js';
export {
  SortedMap,
  type NonEmptySortedMap,
  type SortedMapBuilder,
  type SortedMapContext,
} from './sorted-map.js';
export { KEY } from '@relmap/core';
export {
  Comp,
  endOf,
  startOf,
  startsWith,
  type KeyBound,
  type KeyOrStart,
  type KeyRange,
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
  KnownNonEmpty,
  ModifyOptions,
  NonEmptyImmutableMap,
  NonEmptyStream,
  OptLazy,
  Reducer,
  RelatedTo,
  Stream,
  StreamSource,
  Token,
  TraverseState,
  Update,
  Visitor,
} from '@relmap/immutable-core';
