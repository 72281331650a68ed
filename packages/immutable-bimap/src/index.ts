export { BiMap } from './bimap.js';
export type {
  Allowed,
  Change,
  CollectionJSON,
  FastIterator,
  ImmutableMap,
  KnownNonEmpty,
  OptLazy,
  Reducer,
  RelatedTo,
  Stream,
  StreamSource,
  TraverseState,
  Update,
  Visitor,
} from '@relmap/immutable-core';
