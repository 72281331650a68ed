export { BiMap, type BiMapBuilder, type BiMapContext, type NonEmptyBiMap } from './bimap.js';
export { patch } from './patch.js';
export { KEY } from '@relmap/core';
export type {
  Allowed,
  Change,
  CollectionJSON,
  FastIterator,
  ImmutableLike,
  ImmutableMap,
  ImmutableMapBuilder,
  ImmutableMapContext,
  ImmutableMapContextLike,
  KnownNonEmpty,
  NonEmptyImmutableMap,
  NonEmptyStream,
  OptLazy,
  Reducer,
  RelatedTo,
  Stream,
  StreamSource,
  TraverseState,
  Update,
  Visitor,
} from '@relmap/immutable-core';
