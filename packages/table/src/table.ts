import type {
  Allowed,
  Change,
  CollectionBuilder,
  CollectionJSON,
  ImmutableCollection,
  ImmutableLike,
  ImmutableMapContext,
  ImmutableMapContextLike,
  Implements,
  KnownNonEmpty,
  ModifyOptions,
  RelatedTo,
  Update,
} from '@relmap/immutable-core';
import type { Range } from '@relmap/sorted-map';
import type {
  NonEmptyStream,
  OptLazy,
  Reducer,
  Stream,
  StreamSource,
  Visitor,
} from '@relmap/stream';
import { createContext } from './context.js';
import type { MapKind, MapTypes, RowMap } from './kinds.js';
import type { PersistentTable, TransientTable } from './persistent-table.js';

/**
 * A persistent table: a value for each row key and column key. Entries are `[row, column, value]`,
 * `size` counts cells, and a row with no cells does not exist. Without its last two arguments, the
 * type takes all four kinds of table. In costs, n is the number of cells and r that of rows.
 *
 * @example
 * ```ts
 * const marks = SortedTableHashColumn.of(['bo', 'art', 7], ['ada', 'art', 9]);
 * marks.get('ada', 'art'); // => 9
 * marks.streamRows().toArray(); // => ['ada', 'bo']
 * ```
 */
export interface Table<
  R,
  C,
  V,
  Rows extends MapKind = MapKind,
  Columns extends MapKind = MapKind,
> extends ImmutableCollection<
  readonly [R, C, V],
  V,
  Table<R, C, V, Rows, Columns>,
  NonEmptyTable<R, C, V, Rows, Columns>
> {
  /** The context that made this table. */
  readonly context: TableContext<R, C, Rows, Columns>;
  /** The map from each row key to its cells. */
  readonly rowMap: RowMap<R, C, V, Rows, Columns>;
  /** The number of rows. */
  readonly amountRows: number;
  /** The value of a cell, or `undefined`. O(log n). */
  get<UR = R, UC = C>(row: RelatedTo<R, UR>, column: RelatedTo<C, UC>): V | undefined;
  /** The value of a cell, or `otherwise`. O(log n). */
  get<UR, UC, O>(row: RelatedTo<R, UR>, column: RelatedTo<C, UC>, otherwise: OptLazy<O>): V | O;
  /** Whether a cell is present. O(log n). */
  hasValueAt<UR = R, UC = C>(row: RelatedTo<R, UR>, column: RelatedTo<C, UC>): boolean;
  /** Whether `row` has a cell. O(log r). */
  hasRowKey<UR = R>(row: RelatedTo<R, UR>): boolean;
  /** The cells of `row` by column: an empty map if it is absent. O(log r). */
  getRow<UR = R>(row: RelatedTo<R, UR>): MapTypes<C, V>[Columns]['normal'];
  /** The cells of `column` by row. O(r log n). */
  getColumn<UC = C>(column: RelatedTo<C, UC>): MapTypes<R, V>[Rows]['normal'];
  /** The row keys, lazily. */
  streamRows(this: KnownNonEmpty): NonEmptyStream<R>;
  /** The row keys, lazily. */
  streamRows(): Stream<R>;
  /** The table with `value` in a cell. O(log n). */
  set(row: R, column: C, value: V): NonEmptyTable<R, C, V, Rows, Columns>;
  /** The table with a cell added, changed or removed as `options` say. O(log n). */
  modifyAt(row: R, column: C, options: ModifyOptions<V>): Table<R, C, V, Rows, Columns>;
  /** The table with the value of a cell updated, if it is present. O(log n). */
  updateAt<UR = R, UC = C>(
    row: RelatedTo<R, UR>,
    column: RelatedTo<C, UC>,
    update: Update<V>,
  ): this;
  /** The table without a cell. O(log n). */
  remove<UR = R, UC = C>(
    row: RelatedTo<R, UR>,
    column: RelatedTo<C, UC>,
  ): Table<R, C, V, Rows, Columns>;
  /** The table without a cell, and the cell's value; `undefined` if it is absent. O(log n). */
  removeAndGet<UR = R, UC = C>(
    row: RelatedTo<R, UR>,
    column: RelatedTo<C, UC>,
  ): [Table<R, C, V, Rows, Columns>, V] | undefined;
  /** The table without any of the `[row, column]` cells. O(log n) for each. */
  removeEntries(cells: StreamSource<readonly [R, C]>): Table<R, C, V, Rows, Columns>;
  /** The table without `row`. O(log r). */
  removeRow<UR = R>(row: RelatedTo<R, UR>): Table<R, C, V, Rows, Columns>;
  /** The table without `row`, and the row's cells; `undefined` if it is absent. O(log r). */
  removeRowAndGet<UR = R>(
    row: RelatedTo<R, UR>,
  ): [Table<R, C, V, Rows, Columns>, MapTypes<C, V>[Columns]['nonEmpty']] | undefined;
  /** The table without any of `rows`. O(log r) for each. */
  removeRows<UR = R>(rows: StreamSource<RelatedTo<R, UR>>): Table<R, C, V, Rows, Columns>;
  /** The table without `column` in any row. O(r log n). */
  removeColumn<UC = C>(column: RelatedTo<C, UC>): Table<R, C, V, Rows, Columns>;
  /** The `[row, cells]` that pass, or with `negate` those that fail, up to a `halt`. O(r log r). */
  filterRows(
    predicate: Visitor<readonly [R, MapTypes<C, V>[Columns]['nonEmpty']], boolean>,
    options?: { negate?: boolean },
  ): Table<R, C, V, Rows, Columns>;
  /** The rows whose keys are in `range`; only for sorted rows. O(log r + the rows kept). */
  sliceRows(
    this: { readonly rowMap: { readonly slice: unknown } },
    range: Range<R>,
  ): Table<R, C, V, Rows, Columns>;
  /** The table with each value converted. O(n). */
  mapValues<U>(
    this: KnownNonEmpty,
    convert: (value: V, row: R, column: C) => U,
  ): NonEmptyTable<R, C, U, Rows, Columns>;
  /** The table with each value converted. O(n). */
  mapValues<U>(convert: (value: V, row: R, column: C) => U): Table<R, C, U, Rows, Columns>;
  /** The table with rows and columns swapped, each keeping its own context. O(n log n). */
  transpose(): Table<C, R, V, Columns, Rows>;
  /** Whether `other` has the same cells. It costs at most what `diff` does. */
  equals(other: ImmutableLike<readonly [R, C, V]>, eq?: (a: V, b: V) => boolean): boolean;
  /**
   * The changed cells that lead to `next`, lazily. Values compare by `Object.is`, or by `eq`.
   * Between two versions of one table it is O(log n) for each; between unrelated tables it is
   * O(n log n).
   */
  diff(
    next: ImmutableLike<readonly [R, C, V]>,
    eq?: (a: V, b: V) => boolean,
  ): Stream<Change<{ row: R; column: C }, V>>;
  /** A builder that starts with these cells. */
  toBuilder(): TableBuilder<R, C, V, Rows, Columns>;
  /** Each row with its cells, in the form that `fromJSON` reads. O(n). */
  toJSON(): CollectionJSON<`${Rows}Table${Columns}Column`, readonly [R, (readonly [C, V])[]]>;
}

/** A table with at least one cell. */
export interface NonEmptyTable<
  R,
  C,
  V,
  Rows extends MapKind = MapKind,
  Columns extends MapKind = MapKind,
> extends Table<R, C, V, Rows, Columns> {
  /** Never empty. */
  readonly isEmpty: false;
  /** The map from each row key to its cells. */
  readonly rowMap: Table<R, C, V, Rows, Columns>['rowMap'] & KnownNonEmpty;
  /** The table with rows and columns swapped, each keeping its own context. O(n log n). */
  transpose(): NonEmptyTable<C, R, V, Columns, Rows>;
}

/** A mutable table, for making many changes quickly. */
export interface TableBuilder<
  R,
  C,
  V,
  Rows extends MapKind = MapKind,
  Columns extends MapKind = MapKind,
>
  extends
    CollectionBuilder<readonly [R, C, V]>,
    Pick<
      Table<R, C, V, Rows, Columns>,
      | 'context'
      | 'amountRows'
      | 'get'
      | 'hasValueAt'
      | 'hasRowKey'
      | 'getRow'
      | 'getColumn'
      | 'toJSON'
    > {
  /** Puts `value` in a cell. Returns whether anything changed. O(log n). */
  set(row: R, column: C, value: V): boolean;
  /** Adds, changes or removes a cell. Returns whether anything changed. O(log n). */
  modifyAt(row: R, column: C, options: ModifyOptions<V>): boolean;
  /** Updates a cell. Returns its old value, or `otherwise` if it is absent. O(log n). */
  updateAt<O = undefined>(row: R, column: C, update: Update<V>, otherwise?: OptLazy<O>): V | O;
  /** Removes a cell. Returns its value, or `otherwise` if it is absent. O(log n). */
  remove<O = undefined>(row: R, column: C, otherwise?: OptLazy<O>): V | O;
  /** Removes each of the `[row, column]` cells. Returns whether any went. O(log n) for each. */
  removeEntries(cells: StreamSource<readonly [R, C]>): boolean;
  /** Removes `row`. Returns whether it was present. O(log r). */
  removeRow(row: R): boolean;
  /** Removes each of `rows`. Returns whether any went. O(log r) for each. */
  removeRows(rows: StreamSource<R>): boolean;
  /** Removes `column` from every row. Returns whether any had it. O(r log n). */
  removeColumn(column: C): boolean;
  /** A table of the current cells. The builder stays usable. O(log r) for each changed row. */
  build(): Table<R, C, V, Rows, Columns>;
  /** A table of the current cells, with each value converted. O(n). */
  buildMapValues<U>(convert: (value: V, row: R, column: C) => U): Table<R, C, U, Rows, Columns>;
}

/** Makes tables that treat their rows and columns in one way. */
export interface TableContext<
  UR,
  UC,
  Rows extends MapKind = MapKind,
  Columns extends MapKind = MapKind,
> extends Table.Factories<UR, UC, Rows, Columns> {
  /** The name of the tables that it makes. */
  readonly typeTag: `${Rows}Table${Columns}Column`;
  /** Compares the row keys. */
  readonly rowContext: MapTypes<UR, unknown>[Rows]['context'];
  /** Compares the column keys. */
  readonly columnContext: MapTypes<UC, unknown>[Columns]['context'];
}

/** The types that go with `Table`. */
export declare namespace Table {
  /** A table with at least one cell. */
  type NonEmpty<
    R,
    C,
    V,
    Rows extends MapKind = MapKind,
    Columns extends MapKind = MapKind,
  > = NonEmptyTable<R, C, V, Rows, Columns>;

  /** A mutable table, for making many changes quickly. */
  type Builder<
    R,
    C,
    V,
    Rows extends MapKind = MapKind,
    Columns extends MapKind = MapKind,
  > = TableBuilder<R, C, V, Rows, Columns>;

  /** The ways to make a table of `UR` rows and `UC` columns. They need no `this`. */
  interface Factories<UR, UC, Rows extends MapKind, Columns extends MapKind> {
    /** The one empty table of the context. */
    readonly empty: <R extends UR, C extends UC, V>() => Table<R, C, V, Rows, Columns>;
    /** A table of `entries`. O(n log n). */
    readonly of: <R, C, V>(
      ...entries: [
        Allowed<[R, C, V], [UR, UC, unknown]>,
        ...Allowed<[R, C, V], [UR, UC, unknown]>[],
      ]
    ) => NonEmptyTable<R, C, V, Rows, Columns>;
    /** A table of the entries of `sources`. O(n log n). A lone one of the context is reused. */
    readonly from: {
      <R, C, V>(
        source: StreamSource.NonEmpty<Allowed<[R, C, V], [UR, UC, unknown]>>,
        ...more: StreamSource<Allowed<[R, C, V], [UR, UC, unknown]>>[]
      ): NonEmptyTable<R, C, V, Rows, Columns>;
      <R, C, V>(
        ...sources: StreamSource<Allowed<[R, C, V], [UR, UC, unknown]>>[]
      ): Table<R, C, V, Rows, Columns>;
    };
    /** An empty builder. */
    readonly builder: <R extends UR, C extends UC, V>() => TableBuilder<R, C, V, Rows, Columns>;
    /** A reducer that adds the entries it is given to those of `source`. */
    readonly reducer: <R extends UR, C extends UC, V>(
      source?: StreamSource<readonly [R, C, V]>,
    ) => Reducer<readonly [R, C, V], Table<R, C, V, Rows, Columns>>;
    /** Restores what `toJSON` wrote. O(n log n). */
    readonly fromJSON: <R extends UR = UR, C extends UC = UC, V = unknown>(
      json: unknown,
    ) => Table<R, C, V, Rows, Columns>;
  }

  /** The maps behind a table. */
  interface Options<UR, UC, Rows extends MapKind, Columns extends MapKind> {
    /** Compares the row keys. */
    readonly rowContext: ImmutableMapContext<UR> & { readonly typeTag: `${Rows}Map` };
    /** Compares the column keys. */
    readonly columnContext: ImmutableMapContext<UC> & { readonly typeTag: `${Columns}Map` };
  }

  /** What `createContext` takes: the options, with contexts from any copy of their packages. */
  interface ContextInit<UR, UC, Rows extends MapKind, Columns extends MapKind> {
    /** Compares the row keys. */
    readonly rowContext: ImmutableMapContextLike<UR, `${Rows}Map`>;
    /** Compares the column keys. */
    readonly columnContext: ImmutableMapContextLike<UC, `${Columns}Map`>;
  }

  /** Makes tables that treat their rows and columns in one way. */
  type Context<
    UR,
    UC,
    Rows extends MapKind = MapKind,
    Columns extends MapKind = MapKind,
  > = TableContext<UR, UC, Rows, Columns>;

  /** The type of each of the four table constants. */
  interface Creators<Rows extends MapKind, Columns extends MapKind> extends Factories<
    unknown,
    unknown,
    Rows,
    Columns
  > {
    /** A new context. An option that is left out is its map's default context. */
    readonly createContext: <UR, UC>(
      options?: Partial<ContextInit<UR, UC, Rows, Columns>>,
    ) => TableContext<UR, UC, Rows, Columns>;
    /** The context that the other functions here use. */
    readonly defaultContext: <UR, UC>() => TableContext<UR, UC, Rows, Columns>;
  }

  /** The family of types, by role. */
  interface Types<
    R = unknown,
    C = unknown,
    V = unknown,
    Rows extends MapKind = MapKind,
    Columns extends MapKind = MapKind,
  > {
    /** The table. */
    readonly normal: Table<R, C, V, Rows, Columns>;
    /** The table with at least one cell. */
    readonly nonEmpty: NonEmptyTable<R, C, V, Rows, Columns>;
    /** Its builder. */
    readonly builder: TableBuilder<R, C, V, Rows, Columns>;
    /** Its context. */
    readonly context: TableContext<R, C, Rows, Columns>;
  }
}

/** Makes a table context from any two map contexts. */
export const Table: {
  /** A new context, of the kind that its two map contexts make. */
  readonly createContext: <UR, UC, Rows extends MapKind, Columns extends MapKind>(
    options: Table.ContextInit<UR, UC, Rows, Columns>,
  ) => TableContext<UR, UC, Rows, Columns>;
} = { createContext };

/** @internal */
export type Checked<R, C, V, Rows extends MapKind, Columns extends MapKind> = [
  Implements<Table<R, C, V, Rows, Columns>, PersistentTable<R, C, V, Rows, Columns>>,
  Implements<TableBuilder<R, C, V, Rows, Columns>, TransientTable<R, C, V, Rows, Columns>>,
];
