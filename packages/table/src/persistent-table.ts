import { FAMILY, INSPECT, inspectEntries, type InspectArguments } from '@relmap/core';
import {
  ABSENT,
  isAbsent,
  CollectionBase,
  type ModifyOptions,
  type PersistentMap,
} from '@relmap/immutable-core';
import { FastIterator, type Stream, type StreamSource } from '@relmap/stream';
import { TableBuilder } from './builder.js';
import type { TableContext } from './context.js';

export type Cell = readonly [row: unknown, column: unknown, value: unknown];
type Row = readonly [row: unknown, cells: PersistentMap];
type MapChange<V> = { key: unknown; before?: V; after?: V };

/** Implements `Table`, where its members are described: a map from row keys to non-empty maps. */
export class PersistentTable extends CollectionBase<Cell> {
  constructor(
    readonly context: TableContext,
    private readonly transposedContext: () => TableContext,
    readonly rowMap: PersistentMap,
    readonly size: number,
  ) {
    super();
  }

  get [FAMILY](): string {
    return 'table';
  }

  get amountRows(): number {
    return this.rowMap.size;
  }

  get(row: unknown, column: unknown, otherwise?: unknown): unknown {
    return this.getRow(row).get(column, otherwise);
  }

  hasValueAt(row: unknown, column: unknown): boolean {
    return this.getRow(row).hasKey(column);
  }

  hasRowKey(row: unknown): boolean {
    return this.rowMap.hasKey(row);
  }

  getRow(row: unknown): PersistentMap {
    return (this.rowMap.get(row) ?? this.context.columnContext.empty()) as PersistentMap;
  }

  getColumn(column: unknown): PersistentMap {
    const builder = (this.context.rowContext.empty() as PersistentMap).toBuilder();
    for (const [row, cells] of this.rows()) {
      const value = cells.get(column, ABSENT);
      if (!isAbsent(value)) builder.set(row, value);
    }
    return builder.build();
  }

  set(row: unknown, column: unknown, value: unknown): this {
    return this.changeRow(row, (cells) => cells.set(column, value));
  }

  modifyAt(row: unknown, column: unknown, options: ModifyOptions<unknown>): this {
    return this.changeRow(row, (cells) => cells.modifyAt(column, options));
  }

  updateAt(row: unknown, column: unknown, update: unknown): this {
    return this.changeRow(row, (cells) => cells.updateAt(column, update));
  }

  remove(row: unknown, column: unknown): this {
    return this.changeRow(row, (cells) => cells.removeKey(column));
  }

  removeAndGet(row: unknown, column: unknown): [this, unknown] | undefined {
    const value = this.get(row, column, ABSENT);
    return isAbsent(value) ? undefined : [this.remove(row, column), value];
  }

  removeEntries(cells: StreamSource<readonly [unknown, unknown]>): this {
    return this.edit((builder) => builder.removeEntries(cells));
  }

  removeRow(row: unknown): this {
    return this.removeRowAndGet(row)?.[0] ?? this;
  }

  removeRowAndGet(row: unknown): [this, PersistentMap] | undefined {
    const cells = this.getRow(row);
    return cells.isEmpty
      ? undefined
      : [this.withRows(this.rowMap.removeKey(row), this.size - cells.size), cells];
  }

  removeRows(rows: StreamSource<unknown>): this {
    return this.edit((builder) => builder.removeRows(rows));
  }

  removeColumn(column: unknown): this {
    return this.edit((builder) => builder.removeColumn(column));
  }

  filterRows(...args: Parameters<PersistentMap['filter']>): this {
    return this.withCountedRows(this.rowMap.filter(...args));
  }

  sliceRows(range: unknown): this {
    const rows = this.rowMap as { slice?: (range: unknown) => PersistentMap };
    if (!rows.slice) throw new TypeError(`${this.context.typeTag}: sliceRows needs sorted rows`);
    return this.withCountedRows(rows.slice(range));
  }

  mapValues(convert: (value: unknown, row: unknown, column: unknown) => unknown): this {
    const rowMap = this.rowMap.mapValues((cells, row) =>
      (cells as PersistentMap).mapValues((value, column) => convert(value, row, column)),
    );
    return this.withRows(rowMap, this.size);
  }

  transpose(): PersistentTable {
    const empty = this.transposedContext().empty() as PersistentTable;
    return empty.addEntries(this.stream().map(([row, column, value]) => [column, row, value]));
  }

  [Symbol.iterator](): FastIterator<Cell> {
    const rows = this.rows()[Symbol.iterator]();
    let row: unknown;
    let cells: Iterator<readonly [unknown, unknown]> | undefined;
    return FastIterator<Cell>(() => {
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

  streamRows(): Stream<unknown> {
    return this.rowMap.streamKeys();
  }

  streamValues(): Stream<unknown> {
    return this.isEmpty ? this.stream() : this.stream().map((cell) => cell[2]);
  }

  toBuilder(): TableBuilder {
    return new TableBuilder(this);
  }

  override toJSON(): { dataType: string; value: unknown[] } {
    const value = Array.from(this.rows(), ([row, cells]) => [row, cells.toArray()]);
    return { dataType: this.context.typeTag, value };
  }

  withRows(rowMap: PersistentMap, size: number): this {
    if (rowMap === this.rowMap) return this;
    if (size === 0) return this.context.empty() as this;
    return new PersistentTable(this.context, this.transposedContext, rowMap, size) as this;
  }

  override [INSPECT](...args: InspectArguments): string {
    const entries = this.stream().map(([row, column, value]) => [[row, column], value] as const);
    return inspectEntries(this.context.typeTag, entries, '=>', args, this);
  }

  protected override formatEntry([row, column, value]: string[]): string {
    return `[${row}, ${column}] -> ${value}`;
  }

  protected without(cells: Cell[]): this {
    return this.removeEntries(cells.map(([row, column]) => [row, column]));
  }

  protected changesTo(next: this, eq?: (a: unknown, b: unknown) => boolean): Stream<unknown> {
    const rowChanges = this.rowMap.diff(next.rowMap) as Stream<MapChange<PersistentMap>>;
    return rowChanges.flatMap(({ key: row, before, after }) => {
      const none = (before ?? after)?.context.empty() as PersistentMap;
      const cellChanges = (before ?? none).diff(after ?? none, eq) as Stream<MapChange<unknown>>;
      return cellChanges.map(({ key: column, ...change }) => ({ row, column, ...change }));
    });
  }

  private rows(): Iterable<Row> {
    return this.rowMap as Iterable<Row>;
  }

  private changeRow(row: unknown, change: (cells: PersistentMap) => PersistentMap): this {
    const before = this.getRow(row);
    const after = change(before);
    if (after === before) return this;
    const rowMap = after.isEmpty ? this.rowMap.removeKey(row) : this.rowMap.set(row, after);
    return this.withRows(rowMap, this.size + after.size - before.size);
  }

  private withCountedRows(rowMap: PersistentMap): this {
    let size = 0;
    for (const [, cells] of rowMap as Iterable<Row>) size += cells.size;
    return this.withRows(rowMap, size);
  }
}
