// For users: the types that the persistent collections have in common.
export type {
  Allowed,
  Change,
  CollectionBuilder,
  ImmutableCollection,
  KnownNonEmpty,
  RelatedTo,
} from './collection-types.js';
export type { ImmutableMap, MapMembers } from './immutable-map.js';
export { Update, type ModifyOptions, type Token } from './update.js';

// For the packages that implement them.
export { BuilderBase } from './builder-base.js';
export { CollectionBase } from './collection-base.js';
export { createContext, createFactories, type ContextBase } from './context.js';
export { describe } from './describe.js';
export { ABSENT, Edit, isAbsent, orElse } from './edit.js';
export { badKey, changeEach, checkBlockSize, checkEntry, checkMapContext } from './errors.js';
export {
  HEADER,
  partAt,
  withGap,
  withItems,
  withSlot,
  type FlatNode,
  type Part,
} from './flat-node.js';
export { FlatTree } from './flat-tree.js';
export { MapBuilder } from './map-builder.js';
export { PersistentMap } from './persistent-map.js';
export type { Difference, Pair, Tree } from './tree.js';
export { modified } from './update.js';

export type { CollectionJSON } from '@relmap/core';
export type {
  FastIterator,
  OptLazy,
  Reducer,
  Stream,
  StreamSource,
  TraverseState,
  Visitor,
} from '@relmap/stream';
