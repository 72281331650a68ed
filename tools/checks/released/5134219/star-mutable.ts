// An application's own module re-exports the mutable maps whole.
export * from '@relmap/array-map';
export * from '@relmap/bimap';
export * from '@relmap/core';
export * from '@relmap/counting-map';
export * from '@relmap/hash-map';
export * from '@relmap/hasher';
export * from '@relmap/json';
export * from '@relmap/many-to-many';
export * from '@relmap/multivalue-map';
export * from '@relmap/one-to-many';
export * from '@relmap/order';
export * from '@relmap/resource-map';
export * from '@relmap/stream';
export * from '@relmap/tree-map';
export * from '@relmap/value-map';

done();
