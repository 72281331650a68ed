// An application's own module re-exports the packages behind a SortedMap whole.
export * from '@relmap/core';
export * from '@relmap/immutable-core';
export * from '@relmap/indexed-map';
export * from '@relmap/order';
export * from '@relmap/sorted-map';
export * from '@relmap/stream';

done();
