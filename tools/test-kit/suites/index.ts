export * from './helpers.js';
export { mutableContract } from './mutable-contract.js';
export {
  computed,
  effect,
  reactive,
  readonly,
  shallowReactive,
  shallowReadonly,
} from '@vue/reactivity';
export { collectionContract, pairSubject } from './collection-contract.js';
export { changesBetween, mapContract } from './map-contract.js';
export { checkVersions, countReads, tripwire } from './versions.js';
export { algebraContract } from './algebra-contract.js';
export { KEY_STYLES, MODEL_VALUES } from './key-styles.js';
export { misuseContract, spyingComp, spyingHasher } from './misuse-contract.js';
export { storeContract } from './store-contract.js';
export { ascendingKeys, forAwkwardKeys, orderedKey } from './awkward-keys.js';
export { anyRange, isWithin, rangeKey, rangesOf } from './ranges.js';
export { setMethodsContract } from './set-methods-contract.js';
export { badKeyContract } from './bad-key-contract.js';
export { reactiveMapContract } from './reactive-map-contract.js';
export { queriesContract } from './queries-contract.js';
export { nestedOrders } from './nested-orders.js';
export { countAlive } from './garbage.js';
export { persistentSetContract } from './persistent-set-contract.js';
export { persistentSetModel } from './persistent-set-model.js';
export { updateContract } from './update-contract.js';
export { indexQueriesContract } from './index-queries.js';
export { changedKeyContract } from './index-changed-keys.js';
export { sizeWatcherContract } from './size-watcher-contract.js';
export { persistentUpdateContract, updateCommands } from './persistent-update-contract.js';
