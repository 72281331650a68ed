// The classes behind `Table` and its builder. `table.ts` checks them against those types.
//
// They work on any ImmutableMap. The compiler cannot follow which kind of map a result is from the
// kind of its context, so each member that names a kind has a cast.
import {
  checkFunction,
  FAMILY,
  INSPECT,
  inspectEntries,
  type InspectArguments,
} from '@relmap/core';
import {
  ABSENT,
  AbstractCollection,
  isAbsent,
  type Any,
  type Change,
  type Factories,
  type ImmutableLike,
  type ImmutableMap,
  type KnownNonEmpty,
  type ModifyOptions,
  type Update,
} from '@relmap/immutable-core';
import type { Range, SortedMap } from '@relmap/sorted-map';
import {
  FastIterator,
  type NonEmptyStream,
  type OptLazy,
  type Stream,
  type StreamSource,
  type TraverseState,
  type Visitor,
} from '@relmap/stream';
import { RowsBuilder, type Rows as AnyRows } from './builder.js';
import type { MapKind, MapTypes, RowMap } from './kinds.js';

type Cell<R, C, V> = readonly [row: R, column: C, value: V];
type MapOf<K, V, Kind extends MapKind> = MapTypes<K, V>[Kind]['normal'];
type FilledMapOf<K, V, Kind extends MapKind> = MapTypes<K, V>[Kind]['nonEmpty'];

export interface Settings<R, C, Rows extends MapKind, Columns extends MapKind> {
  readonly typeTag: `${Rows}Table${Columns}Column`;
  readonly rowContext: MapTypes<R, unknown>[Rows]['context'];
  readonly columnContext: MapTypes<C, unknown>[Columns]['context'];
}

/** The factories make `Any` here, since matching the public types takes the compiler seconds. */
export interface Context<R, C, Rows extends MapKind, Columns extends MapKind>
  extends Settings<R, C, Rows, Columns>, Factories<Any, Any> {}

/** Any table, whichever copy of this package made it. */
interface Comparable extends ImmutableLike<Any> {
  readonly rowMap: unknown;
}

/** What else is known of a table that has a cell. */
interface Filled<R, C, V, Rows extends MapKind, Columns extends MapKind> extends KnownNonEmpty {
  readonly rowMap: KnownNonEmpty;
  transpose(): PersistentTable<C, R, V, Columns, Rows> & Filled<C, R, V, Columns, Rows>;
}

function inspectCells(
  name: string,
  table: Iterable<Cell<unknown, unknown, unknown>>,
  args: InspectArguments,
): string {
  const entries = Array.from(table, ([row, column, value]) => [[row, column], value]);
  return inspectEntries(name, entries, '=>', args, table);
}

/** A map from row keys to non-empty maps. */
export class PersistentTable<
  R,
  C,
  V,
  Rows extends MapKind,
  Columns extends MapKind,
> extends AbstractCollection<
  Cell<R, C, V>,
  V,
  Comparable,
  Change<{ row: R; column: C }, V>,
  Filled<R, C, V, Rows, Columns>
> {
  constructor(
    readonly context: Context<R, C, Rows, Columns>,
    private readonly transposedContext: () => Context<C, R, Columns, Rows>,
    /** The column context's empty map. */
    readonly noCells: ImmutableMap<C, V>,
    readonly rows: AnyRows<R, C, V>,
    readonly size: number,
  ) {
    super();
  }

  get [FAMILY](): string {
    return 'table';
  }

  get rowMap(): RowMap<R, C, V, Rows, Columns> {
    return this.rows as unknown as RowMap<R, C, V, Rows, Columns>;
  }

  get amountRows(): number {
    return this.rows.size;
  }

  get<O = undefined>(row: R, column: C, otherwise?: OptLazy<O>): V | O {
    return this.cellsOf(row).get(column, otherwise as OptLazy<O>);
  }

  hasValueAt(row: R, column: C): boolean {
    return this.cellsOf(row).hasKey(column);
  }

  hasRowKey(row: R): boolean {
    return this.rows.hasKey(row);
  }

  getRow(row: R): MapOf<C, V, Columns> {
    return this.cellsOf(row) as MapOf<C, V, Columns>;
  }

  getColumn(column: C): MapOf<R, V, Rows> {
    const builder = this.rows.context.builder<R, V>();
    for (const [row, cells] of this.rows) {
      const value = cells.get(column, ABSENT);
      if (!isAbsent(value)) builder.set(row, value);
    }
    return builder.build() as MapOf<R, V, Rows>;
  }

  set(row: R, column: C, value: V): this & Filled<R, C, V, Rows, Columns> {
    return this.changeRow(row, (cells) => cells.set(column, value)).assumeNonEmpty();
  }

  modifyAt(row: R, column: C, options: ModifyOptions<V>): this {
    return this.changeRow(row, (cells) => cells.modifyAt(column, options));
  }

  updateAt(row: R, column: C, update: Update<V>): this {
    return this.changeRow(row, (cells) => cells.updateAt(column, update));
  }

  remove(row: R, column: C): this {
    return this.changeRow(row, (cells) => cells.removeKey(column));
  }

  removeAndGet(row: R, column: C): [this, V] | undefined {
    const value = this.get(row, column, ABSENT);
    return isAbsent(value) ? undefined : [this.remove(row, column), value];
  }

  removeEntries(cells: StreamSource<readonly [R, C]>): this {
    return this.edit((builder) => builder.removeEntries(cells));
  }

  removeRow(row: R): this {
    return this.changeRow(row, () => this.noCells);
  }

  removeRowAndGet(row: R): [this, FilledMapOf<C, V, Columns>] | undefined {
    const cells = this.cellsOf(row);
    return cells.isEmpty ? undefined : [this.removeRow(row), cells as FilledMapOf<C, V, Columns>];
  }

  removeRows(rows: StreamSource<R>): this {
    return this.edit((builder) => builder.removeRows(rows));
  }

  removeColumn(column: C): this {
    return this.edit((builder) => builder.removeColumn(column));
  }

  filterRows(
    predicate: Visitor<readonly [R, FilledMapOf<C, V, Columns>], boolean>,
    options?: { negate?: boolean },
  ): this {
    return this.withCountedRows(
      this.rows.filter(predicate as Visitor<readonly [R, unknown], boolean>, options),
    );
  }

  sliceRows(range: Range<R>): this {
    const rows: Partial<Pick<SortedMap<R, ImmutableMap<C, V>>, 'size' | 'slice'>> = this.rows;
    if (!rows.slice) throw new TypeError(`${this.context.typeTag}: sliceRows needs sorted rows`);
    return this.withCountedRows(rows.slice(range));
  }

  mapValues<U>(
    this: KnownNonEmpty,
    convert: (value: V, row: R, column: C) => U,
  ): PersistentTable<R, C, U, Rows, Columns> & Filled<R, C, U, Rows, Columns>;
  mapValues<U>(
    convert: (value: V, row: R, column: C) => U,
  ): PersistentTable<R, C, U, Rows, Columns>;
  mapValues<U>(
    convert: (value: V, row: R, column: C) => U,
  ): PersistentTable<R, C, U, Rows, Columns> {
    checkFunction(this.context.typeTag, convert);
    const rows = this.rows.mapValues((cells, row) =>
      cells.mapValues((value, column) => convert(value, row, column)),
    );
    // The cast is needed because `withRows` returns this same table if no value changed.
    return (this as PersistentTable<R, C, Any, Rows, Columns>).withRows(
      rows,
      this.size,
    ) as PersistentTable<R, C, U, Rows, Columns>;
  }

  transpose(): PersistentTable<C, R, V, Columns, Rows> {
    const empty = this.transposedContext().empty() as PersistentTable<C, R, V, Columns, Rows>;
    return empty.addEntries(
      this.stream().map(([row, column, value]) => [column, row, value] as const),
    );
  }

  [Symbol.iterator](): FastIterator<Cell<R, C, V>> {
    const rows = this.rows[Symbol.iterator]();
    let row: R;
    let cells: Iterator<readonly [C, V]> | undefined;
    return FastIterator<Cell<R, C, V>>(() => {
      for (;;) {
        const cell = cells?.next();
        if (cell && !cell.done) return { value: [row, cell.value[0], cell.value[1]], done: false };
        const step = rows.next();
        if (step.done) return step;
        row = step.value[0];
        cells = step.value[1][Symbol.iterator]();
      }
    });
  }

  streamRows(this: KnownNonEmpty): NonEmptyStream<R>;
  streamRows(): Stream<R>;
  streamRows(): Stream<R> {
    return this.rows.streamKeys();
  }

  streamValues(this: KnownNonEmpty): NonEmptyStream<V>;
  streamValues(): Stream<V>;
  streamValues(): Stream<V> {
    const values = this.stream().map((cell) => cell[2]);
    return this.streamOf(() => values[Symbol.iterator]());
  }

  toBuilder(): TransientTable<R, C, V, Rows, Columns> {
    return new TransientTable(this);
  }

  toJSON(): {
    dataType: `${Rows}Table${Columns}Column`;
    value: (readonly [R, (readonly [C, V])[]])[];
  } {
    const value = Array.from(this.rows, ([row, cells]) => [row, cells.toArray()] as const);
    return { dataType: this.context.typeTag, value };
  }

  withRows(rows: AnyRows<R, C, V>, size: number): this {
    if (rows === this.rows) return this;
    if (size === 0) return this.emptied();
    return new PersistentTable(
      this.context,
      this.transposedContext,
      this.noCells,
      rows,
      size,
    ) as this;
  }

  override [INSPECT](...args: InspectArguments): string {
    return inspectCells(this.context.typeTag, this, args);
  }

  protected override traverse(visit: Visitor<Cell<R, C, V>>, state: TraverseState): void {
    for (const [row, cells] of this.rows) {
      if (state.halted) return;
      cells.forEach(
        (cell, index, halt) => {
          visit([row, cell[0], cell[1]], index, halt);
        },
        { state },
      );
    }
  }

  protected override formatEntry([row, column, value]: string[]): string {
    return `[${row}, ${column}] -> ${value}`;
  }

  protected without(cells: Cell<R, C, V>[]): this {
    return this.removeEntries(cells.map(([row, column]) => [row, column]));
  }

  protected changesTo(
    next: Comparable,
    eq?: (a: V, b: V) => boolean,
  ): Stream<Change<{ row: R; column: C }, V>> {
    return this.rows
      .diff(next.rowMap as AnyRows<R, C, V>)
      .flatMap(({ key: row, before, after }) => {
        const cellChanges = (before ?? this.noCells).diff(after ?? this.noCells, eq);
        return cellChanges.map(({ key: column, ...change }) => ({ row, column, ...change }));
      });
  }

  private cellsOf(row: R): ImmutableMap<C, V> {
    return this.rows.get(row) ?? this.noCells;
  }

  private changeRow(row: R, change: (cells: ImmutableMap<C, V>) => ImmutableMap<C, V>): this {
    const before = this.cellsOf(row);
    const after = change(before);
    if (after === before) return this;
    const rows = after.isEmpty ? this.rows.removeKey(row) : this.rows.set(row, after);
    return this.withRows(rows, this.size + after.size - before.size);
  }

  private withCountedRows(rows: AnyRows<R, C, V>): this {
    let size = 0;
    for (const [, cells] of rows) size += cells.size;
    return this.withRows(rows, size);
  }
}

export class TransientTable<
  R,
  C,
  V,
  Rows extends MapKind,
  Columns extends MapKind,
> extends RowsBuilder<R, C, V, PersistentTable<R, C, V, Rows, Columns>> {
  getRow(row: R): MapOf<C, V, Columns> {
    return this.cellsOf(row) as MapOf<C, V, Columns>;
  }

  getColumn(column: C): MapOf<R, V, Rows> {
    return this.build().getColumn(column);
  }

  buildMapValues<U>(
    convert: (value: V, row: R, column: C) => U,
  ): PersistentTable<R, C, U, Rows, Columns> {
    return this.build().mapValues(convert);
  }

  toJSON(): ReturnType<PersistentTable<R, C, V, Rows, Columns>['toJSON']> {
    return this.build().toJSON();
  }

  override [INSPECT](...args: InspectArguments): string {
    return inspectCells(`${this.context.typeTag}.Builder`, this, args);
  }
}
