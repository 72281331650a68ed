export * from './helpers.js';
export { mutableContract } from './mutable-contract.js';
export { reactive } from '@vue/reactivity';
