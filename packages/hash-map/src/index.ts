export { difference, intersection, union } from './algebra.js';
export {
  HashMap,
  type HashMapBuilder,
  type HashMapContext,
  type NonEmptyHashMap,
} from './hash-map.js';
export { HashSet, type HashSetBuilder, type HashSetContext } from './hash-set.js';
export type { Eq, Hasher } from '@relmap/hasher';
export { KEY } from '@relmap/core';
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
export { createNamedContext as createHashContext } from './context.js';
/** @internal */
export type { Context as HashContext } from './persistent-hash-map.js';
