export type { ResourceMapOptions } from './options.js';
export type { AsyncDisposableIfDeclared, Signal } from './platform.js';
export { ResourceMap } from './resource-map.js';
export type { KeyStore } from '@relmap/core';
export type { Lease } from '@relmap/counting-map';
