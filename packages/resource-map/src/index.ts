export type { ResourceMapInit, ResourceMapOptions } from './options.js';
export type { AsyncDisposableIfDeclared, Signal } from './platform.js';
export { ResourceMap } from './resource-map.js';
export type { KeyStore, Lease, NativeIterator } from '@relmap/core';
