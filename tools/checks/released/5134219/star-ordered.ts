// An application's own module re-exports every ordered map, and settles the names that clash.
export * from '@relmap/immutable-indexed-map';
export * from '@relmap/indexed-map';
export * from '@relmap/sorted-map';
export * from '@relmap/table';
export * from '@relmap/tree-map';
export { patch } from '@relmap/sorted-map';
export type { AnyKey } from '@relmap/tree-map';

done();
