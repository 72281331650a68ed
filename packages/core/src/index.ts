// What the maps over native Maps use.
export { checkFunction, checkIterable, forEachPair, isIterable, isTuple } from './base/check.js';
export { followArray, noteShift } from './base/follow-array.js';
export { hide } from './base/hide.js';
export { INSPECT, inspectEntries, type InspectArguments } from './base/inspect.js';
export { createIterator, flatIterator, mapIterator, type NativeIterator } from './base/iterator.js';
export { DATA_TYPE, readGroups, readJSON, type CollectionJSON } from './base/json.js';
export {
  checkStore,
  createMapIn,
  createSetIn,
  isStore,
  storedKey,
  type KeyStore,
} from './base/key-store.js';
export { createLease, disposalSymbol, type Lease } from './base/lease.js';
export { MapDecorator } from './base/map-decorator.js';
export { normalizeKey } from './base/normalize-key.js';
export { OPTIONS, storeOption } from './base/options.js';
export { refusal, withPosition } from './base/refusal.js';
export { removeIndex } from './base/remove-index.js';
export type { ViewOf, ViewType } from './base/view-type.js';
export { withThis } from './base/with-this.js';

// The Map and the Set over a table.
export { AbstractMap, groupInto } from './collections/abstract-map.js';
export { AbstractSet } from './collections/abstract-set.js';
export { storedKeyInTable } from './collections/operations.js';
export type { SetLike } from './collections/set-like.js';

// What proxies and observable Maps need.
export {
  mayCopy,
  putArray,
  putContainer,
  refuseAddedCopy,
  refuseCopy,
} from './frameworks/copies.js';
export { refuseReadonly } from './frameworks/boundary.js';

// What is in a key.
export { hasSymbols, namesOf, rowsOf, timeOf } from './keys/contents.js';
export { describe } from './keys/describe.js';
export { dataOf, FAMILY, KEY, kindOf, MAX_DEPTH } from './keys/kind.js';
export { outlineOf, type KeyPart, type Outline } from './keys/outline.js';

// These are kept for released programs.
/* eslint-disable @typescript-eslint/no-deprecated */
export { INBOX, unwrapped } from './deprecated/inbox.js';
export { announceSize, type KeyTable, type Tabled } from './deprecated/key-table.js';
export { checkOptions, refuseMisplaced } from './deprecated/options.js';
/* eslint-enable @typescript-eslint/no-deprecated */

// Only relmap's own packages use these. The declarations leave them out.
/** @internal */
export { forEachItem } from './base/check.js';
/** @internal */
export { copyContents } from './keys/copy.js';
/** @internal */
export { isTemporalKind, type BinaryKind, type Family, type Kind } from './keys/kind.js';
/** @internal */
export { abbreviate, quote, stringify } from './keys/describe.js';
/** @internal */
export { hasEqualRoots } from './keys/equal-roots.js';
/** @internal */
export { removeEach } from './base/remove-each.js';
/** @internal */
export { CREATE_SIMILAR, STORED_ITEMS } from './collections/abstract-set.js';
/** @internal */
export { clearTable, removeKey, setEntry, updateEntry } from './collections/operations.js';
/** @internal */
export type { UpdatableTable } from './collections/table.js';
/** @internal */
export {
  announceKeys,
  attach,
  identityOf,
  read,
  readValue,
  TABLE,
  unwrap,
  WatchedValues,
  write,
  type HasTable,
} from './frameworks/boundary.js';
/** @internal */
export { LENIENT, readOptions, readOwnOptions, STRICT } from './base/options.js';
/** @internal */
export { HAS_KEYED_ENTRIES } from './base/json.js';
/** @internal */
export { STORE_OF } from './base/key-store.js';
/** @internal */
export type { IndexedRecords, SortedEntries } from './base/sorted-entries.js';

// Only earlier releases of those packages import this.
/** @internal */
export { signalsIfWatched } from './frameworks/boundary.js';
