export { Comp } from './comp.js';
export type { Bound, IndexRange, Range } from './range.js';
export { SortedMap, type OrderedLookups, type StreamOptions } from './sorted-map.js';
export type {
  Allowed,
  Change,
  CollectionJSON,
  FastIterator,
  ImmutableMap,
  KnownNonEmpty,
  ModifyOptions,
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
