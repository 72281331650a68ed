// For users: the types that the persistent collections have in common.
export type { Combine } from './algebra.js';
export type {
  Allowed,
  Change,
  CollectionBuilder,
  ImmutableCollection,
  KnownNonEmpty,
  RelatedTo,
} from './collection-types.js';
export type { Token } from './edit.js';
export type {
  ImmutableMap,
  ImmutableMapBuilder,
  ImmutableMapContext,
  MapMembers,
  NonEmptyImmutableMap,
} from './immutable-map.js';
export type {
  ImmutableSet,
  ImmutableSetBuilder,
  SetChange,
  SetMembers,
  WidenedItem,
} from './immutable-set.js';
export { asReadonlyMap, patch } from './map-functions.js';
export type {
  ImmutableLike,
  ImmutableMapContextLike,
  ImmutableMapLike,
  ImmutableSetLike,
} from './other-copies.js';
export { Update, type ModifyOptions } from './update.js';

// For the packages that implement them.
export { AbstractBuilder, type Buildable } from './abstract-builder.js';
export { AbstractCollection, type CollectionContext } from './abstract-collection.js';
export { mergeMaps, type MergeKind, type MergeRules } from './algebra.js';
export type { Any, Implements } from './collection-types.js';
export { ABSENT, Edit, isAbsent, orElse } from './edit.js';
export {
  badKey,
  changeEach,
  checkBlockSize,
  checkEntry,
  checkMapContext,
  storable,
} from './errors.js';
export {
  creatorsOf,
  factoriesOf,
  type Factories,
  type FactoryName,
  type Fillable,
} from './factories.js';
export {
  childAt,
  entryAt,
  grown,
  HEADER,
  isLeaf,
  keyAt,
  sizeOf,
  valueAt,
  withItems,
  withSlot,
  withValue,
  type FlatNode,
  type TreeNode,
} from './flat-node.js';
export { loadPairs, type Loadable } from './load.js';
export { MapTree, type KeyDifference } from './map-tree.js';
export { PairBuilder } from './pair-builder.js';
export { applyChanges, type Patchable } from './patch.js';
export { PersistentTreeMap } from './persistent-tree-map.js';
export { TreeMapBuilder, type Rooted } from './tree-map-builder.js';
export { modified } from './update.js';

// Only relmap's own packages use these. The declarations leave them out.
/** @internal */
export { mergeByLookups } from './algebra.js';
/** @internal */
export { checkFamily, readChanges } from './patch.js';
/** @internal */
export { RowsAsKey } from './rows-as-key.js';
/** @internal */
export { inspectItems } from './set-items.js';
/** @internal */
export { withJSON } from './with-json.js';
/** @internal */
export { PersistentSet } from './persistent-set.js';
/** @internal */
export { setContextOf, type SetContext } from './set-context.js';

// These are kept for released programs. No relmap package uses them.
export { BuilderBase, CollectionBase, type ContextBase } from './deprecated/bases.js';
export { createContext, createFactories } from './deprecated/context.js';
export { FlatTree, partAt, withGap } from './deprecated/flat-tree.js';
export { MapBuilder, PersistentMap } from './deprecated/persistent-map.js';
export {
  /** @deprecated It is called `PersistentTreeMap`, since `@relmap/tree-map` has a `TreeMap`. */
  PersistentTreeMap as TreeMap,
} from './persistent-tree-map.js';
export type { Difference, Pair, Part, Tree } from './deprecated/tree.js';

export { describe, type CollectionJSON } from '@relmap/core';
export type {
  FastIterator,
  NonEmptyStream,
  OptLazy,
  Reducer,
  Stream,
  StreamSource,
  TraverseState,
  Visitor,
} from '@relmap/stream';
