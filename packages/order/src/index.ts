// For users.
export { Comp, type Order } from './comp.js';
export type { FirstItems, KeyOrStart, KeyRange, Prefix } from './range.js';
export { KEY } from '@relmap/core';

// For the collections that keep their keys in order.
export { compareBy, comparing, defaultComp, toComp } from './comp.js';
export { isUnique, markOf } from './sort-prefix.js';
export { cutsOf, spanWithin, type Cut } from './range.js';
export { unordered } from './refusal.js';
/** @internal */
export { unorderedPair } from './refusal.js';
/** @internal */
export { markOf as sortPrefixOf } from './sort-prefix.js';
/** @internal */
export { cutAt } from './range.js';
/** @internal */
export { capabilitiesOf, type Capabilities } from './capabilities.js';
