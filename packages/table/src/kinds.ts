import type { HashMap, NonEmptyHashMap } from '@relmap/hash-map';
import type { NonEmptySortedMap, SortedMap } from '@relmap/sorted-map';

/** How a table keeps its rows, or its columns. */
export type MapKind = 'Hash' | 'Sorted';

/** The map types of each kind. */
export interface MapTypes<K, V> {
  /** The types of a HashMap. */
  Hash: HashMap.Types<K, V>;
  /** The types of a SortedMap. */
  Sorted: SortedMap.Types<K, V>;
}

/** The map from each row key to its cells. */
export type RowMap<R, C, V, Rows extends MapKind, Columns extends MapKind> = {
  Hash: MapTypes<R, NonEmptyHashMap<C, V>>;
  Sorted: MapTypes<R, NonEmptySortedMap<C, V>>;
}[Columns][Rows]['normal'];
