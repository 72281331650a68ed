export { checkIterable, forEachPair, isIterable, isTuple } from './check.js';
export { INSPECT, inspectEntries, type InspectArguments } from './inspect.js';
export { createIterator, flatIterator, mapIterator, type NativeIterator } from './iterator.js';
export { readGroups, readJSON, type CollectionJSON } from './json.js';
export { normalizeKey } from './key.js';
export { FAMILY, kindOf, MAX_DEPTH } from './kind.js';
export { MapDecorator } from './map-decorator.js';
export { removeIndex } from './remove-index.js';
export { withThis } from './with-this.js';
