export { HashMap } from './hash-map.js';
export type { Eq, Hasher } from '@relmap/hasher';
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
