export { AbstractMap, groupInto } from './abstract-map.js';
export { AbstractSet } from './abstract-set.js';
export {
  checkFunction,
  checkIterable,
  checkOptions,
  forEachPair,
  isIterable,
  isTuple,
} from './check.js';
export { hasSymbols, namesOf, rowsOf, timeOf } from './contents.js';
export { describe } from './describe.js';
export { followArray, noteShift } from './follow-array.js';
export {
  INBOX,
  mayCopy,
  putArray,
  putContainer,
  refuseAddedCopy,
  refuseCopy,
  refuseReadonly,
  unwrapped,
} from './frameworks.js';
export { hide } from './hide.js';
export { INSPECT, inspectEntries, type InspectArguments } from './inspect.js';
export { createIterator, flatIterator, mapIterator, type NativeIterator } from './iterator.js';
export { DATA_TYPE, readGroups, readJSON, type CollectionJSON } from './json.js';
export {
  checkStore,
  createMapIn,
  createSetIn,
  isStore,
  storedKey,
  type KeyStore,
} from './key-store.js';
export { announceSize, storedKeyInTable, type KeyTable, type Tabled } from './key-table.js';
export { normalizeKey } from './key.js';
export { dataOf, FAMILY, KEY, kindOf, MAX_DEPTH } from './kind.js';
export { createLease, disposalSymbol, type Lease } from './lease.js';
export { MapDecorator } from './map-decorator.js';
export { OPTIONS, refuseMisplaced, storeOption } from './options.js';
export { outlineOf, type KeyPart, type Outline } from './outline.js';
export { refusal, withPosition } from './refusal.js';
export { removeIndex } from './remove-index.js';
export type { SetLike } from './set-like.js';
export type { ViewOf, ViewType } from './view-type.js';
export { withThis } from './with-this.js';

// Only relmap's own packages use these. The declarations leave them out.
/** @internal */
export { forEachItem } from './check.js';
/** @internal */
export { abbreviate, quote } from './describe.js';
/** @internal */
export { hasEqualRoots } from './equal-roots.js';
/** @internal */
export { removeEach } from './remove-each.js';
