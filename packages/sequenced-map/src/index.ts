export type { SequenceMembers, SequencePage } from './sequence-members.js';
export {
  SequencedMap,
  type NonEmptySequencedMap,
  type SequencedMapBuilder,
  type SequencedMapContext,
} from './sequenced-map.js';
export {
  SequencedSet,
  type SequencedSetBuilder,
  type SequencedSetContext,
} from './sequenced-set.js';
export { KEY } from '@relmap/core';
export type { Eq, Hasher } from '@relmap/hash-map';
export { asReadonlyMap, patch } from '@relmap/immutable-core';
export type {
  Allowed,
  Change,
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
export type { Otherwise } from '@relmap/order';
