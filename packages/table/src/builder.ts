import {
  ABSENT,
  isAbsent,
  BuilderBase,
  checkEntry,
  modified,
  orElse,
  Update,
  type MapBuilder,
  type ModifyOptions,
  type PersistentMap,
} from '@relmap/immutable-core';
import type { StreamSource } from '@relmap/stream';
import type { Cell, PersistentTable } from './persistent-table.js';

/**
 * Implements `Table.Builder`. The first change to a row opens it: its map gives way to a builder,
 * which takes all further changes in place until `build()` closes it again.
 */
export class TableBuilder extends BuilderBase<Cell> {
  size: number;
  private readonly rows: MapBuilder;
  /** The row key of each open row. */
  private readonly open = new Map<MapBuilder, unknown>();

  constructor(private built: PersistentTable) {
    super(built.context, 3);
    this.rows = built.rowMap.toBuilder();
    this.size = built.size;
  }

  get amountRows(): number {
    return this.rows.size;
  }

  get(row: unknown, column: unknown, otherwise?: unknown): unknown {
    return this.cellsOf(row).get(column, otherwise);
  }

  hasValueAt(row: unknown, column: unknown): boolean {
    return this.cellsOf(row).hasKey(column);
  }

  hasRowKey(row: unknown): boolean {
    return this.rows.hasKey(row);
  }

  getRow(row: unknown): PersistentMap {
    const cells = this.cellsOf(row);
    return 'build' in cells ? cells.build() : cells;
  }

  getColumn(column: unknown): PersistentMap {
    return this.build().getColumn(column);
  }

  /** Also removes the cell, if `value` is `ABSENT`. */
  set(row: unknown, column: unknown, value: unknown): boolean {
    this.checkWritable();
    const cells = this.cellsOf(row);
    if (isAbsent(value) && cells.size === 1) return cells.hasKey(column) && this.removeRow(row);

    const isOpen = 'build' in cells;
    const builder = isOpen ? cells : cells.toBuilder();
    const { changed, growth } = builder.write(column, value);
    if (changed && !isOpen) {
      // If the row key is refused here, the new builder is simply dropped.
      this.rows.set(row, builder);
      this.open.set(builder, row);
    }
    this.size += growth;
    return changed;
  }

  modifyAt(row: unknown, column: unknown, options: ModifyOptions<unknown>): boolean {
    this.checkWritable();
    return this.set(row, column, modified(this.get(row, column, ABSENT), options));
  }

  updateAt(row: unknown, column: unknown, update: unknown, otherwise?: unknown): unknown {
    this.checkWritable();
    const value = this.get(row, column, ABSENT);
    if (!isAbsent(value)) this.set(row, column, Update(value, update));
    return orElse(value, otherwise);
  }

  remove(row: unknown, column: unknown, otherwise?: unknown): unknown {
    return this.updateAt(row, column, ABSENT, otherwise);
  }

  removeEntries(cells: StreamSource<readonly [unknown, unknown]>): boolean {
    return this.changeEach(cells, (cell, index) => {
      checkEntry(this.context.typeTag, cell, 2, index);
      return this.set(cell[0], cell[1], ABSENT);
    });
  }

  removeRow(row: unknown): boolean {
    this.checkWritable();
    const cells = this.rows.removeKey(row) as PersistentMap | MapBuilder | undefined;
    if (!cells) return false;
    this.open.delete(cells as MapBuilder);
    this.size -= cells.size;
    return true;
  }

  removeRows(rows: StreamSource<unknown>): boolean {
    return this.changeEach(rows, (row) => this.removeRow(row));
  }

  removeColumn(column: unknown): boolean {
    return this.changeEach(this.rows.build().streamKeys(), (row) => this.set(row, column, ABSENT));
  }

  build(): PersistentTable {
    for (const [cells, row] of this.open) {
      this.rows.set(row, cells.build());
      this.open.delete(cells);
    }
    return (this.built = this.built.withRows(this.rows.build(), this.size));
  }

  buildMapValues(...args: Parameters<PersistentTable['mapValues']>): PersistentTable {
    return this.build().mapValues(...args);
  }

  protected setEntry(cell: Cell): boolean {
    return this.set(cell[0], cell[1], cell[2]);
  }

  private cellsOf(row: unknown): PersistentMap | MapBuilder {
    return (this.rows.get(row) ?? this.built.context.columnContext.empty()) as
      PersistentMap | MapBuilder;
  }
}
