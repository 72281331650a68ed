// For users.
export { Comp, type Order } from './comp.js';
export { endOf, startOf, startsWith, type PrefixBound, type TextStart } from './markers.js';
export type { OrderedQueries, Otherwise } from './queries.js';
export type {
  FirstItems,
  KeyBound,
  KeyOrStart,
  KeyRange,
  PageQuery,
  Prefix,
  PrefixQuery,
  RangeQuery,
  TextPrefix,
} from './range-types.js';
export { KEY } from '@relmap/core';

// For the collections that keep their keys in order.
export { compareBy, comparing, defaultComp, toComp } from './comp.js';
export { isUnique, markOf } from './sort-prefix.js';
export { cutsOf, spanWithin, type Cut } from './range.js';
export { unordered } from './refusal.js';

// Only relmap's own packages use these. The declarations leave them out.
/** @internal */
export { capabilitiesOf, type Capabilities } from './capabilities.js';
/** @internal */
export { accepts } from './compare.js';
/** @internal */
export type { CountedTree, SummaryHooks } from './counted-tree.js';
/** @internal */
export { copyKey, isShared } from './key-copy.js';
/** @internal */
export { hasMarker, isMarker } from './markers.js';
/** @internal */
export {
  entryOr,
  NO_ENTRY,
  withPositionQueries,
  type AnyClass,
  type AnyRange,
  type PositionHooks,
} from './position-queries.js';
/** @internal */
export { withOrderedQueries, type OrderedHooks } from './queries.js';
/** @internal */
export { cutAt, RANGE_NAMES, type Span } from './range.js';
/** @internal */
export { unorderedPair } from './refusal.js';
/** @internal */
export { markOf as sortPrefixOf } from './sort-prefix.js';
/** @internal */
export { besideTies, tiedCut, TiedKey, tiedOrder, withTies } from './ties.js';

// Only earlier releases of those packages import these.
/** @internal */
export { endOfSpan, spanOfPage } from './page.js';
