export * from './helpers.js';
export { mutableContract } from './mutable-contract.js';
export { reactive } from '@vue/reactivity';
export { collectionContract, pairSubject } from './collection-contract.js';
export { changesBetween, mapContract } from './map-contract.js';
export { checkVersions, tripwire } from './versions.js';
