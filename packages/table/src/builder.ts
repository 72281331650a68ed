import {
  ABSENT,
  AbstractBuilder,
  checkEntry,
  isAbsent,
  modified,
  orElse,
  storable,
  Update,
  type Buildable,
  type ImmutableMap,
  type ImmutableMapBuilder,
  type ModifyOptions,
  type Token,
} from '@relmap/immutable-core';
import type { OptLazy, StreamSource } from '@relmap/stream';

/** A row map of any kind. */
export type Rows<R, C, V> = ImmutableMap<R, ImmutableMap<C, V>>;

/** What the builder needs of the tables that it builds. */
export interface MapOfRows<R, C, V> extends Buildable<readonly [R, C, V]> {
  readonly size: number;
  readonly rows: Rows<R, C, V>;
  readonly noCells: ImmutableMap<C, V>;
  withRows(rows: Rows<R, C, V>, size: number): this;
}

/**
 * Implements `TableBuilder`, except the members that name a kind of map.
 *
 * `rows` only ever holds persistent maps. The first change to a row stores a new one, and opens a
 * builder on it, which takes all further changes in place. `finish` then stores what each has
 * built.
 */
export abstract class RowsBuilder<
  R,
  C,
  V,
  Built extends MapOfRows<R, C, V>,
> extends AbstractBuilder<readonly [R, C, V], Built> {
  size: number;
  private readonly rows: ImmutableMapBuilder<R, ImmutableMap<C, V>>;
  /** The builder of each open row, by the map that stands for it in `rows`. */
  private readonly open = new Map<ImmutableMap<C, V>, ImmutableMapBuilder<C, V>>();

  constructor(built: Built) {
    super(built, 3);
    this.rows = built.rows.toBuilder();
    this.size = built.size;
  }

  get amountRows(): number {
    return this.rows.size;
  }

  get<O = undefined>(row: R, column: C, otherwise?: OptLazy<O>): V | O {
    return orElse(this.find(row, column), otherwise);
  }

  hasValueAt(row: R, column: C): boolean {
    return !isAbsent(this.find(row, column));
  }

  hasRowKey(row: R): boolean {
    return this.reading(() => this.rows.hasKey(row));
  }

  set(row: R, column: C, value: V): boolean {
    return this.write(row, column, storable(this.context.typeTag, value));
  }

  modifyAt(row: R, column: C, options: ModifyOptions<V>): boolean {
    this.checkWritable();
    return this.write(row, column, modified(this.find(row, column), options, this.context.typeTag));
  }

  updateAt<O = undefined>(row: R, column: C, update: Update<V>, otherwise?: OptLazy<O>): V | O {
    this.checkWritable();
    const value = this.find(row, column);
    if (!isAbsent(value)) this.set(row, column, Update(value, update));
    return orElse(value, otherwise);
  }

  remove<O = undefined>(row: R, column: C, otherwise?: OptLazy<O>): V | O {
    const value = this.find(row, column);
    this.write(row, column, ABSENT);
    return orElse(value, otherwise);
  }

  removeEntries(cells: StreamSource<readonly [R, C]>): boolean {
    return this.changeEach(cells, (cell, index) => {
      checkEntry(this.context.typeTag, cell, 2, index);
      return this.write(cell[0], cell[1], ABSENT);
    });
  }

  removeRow(row: R): boolean {
    return this.writing(() => this.dropRow(row));
  }

  removeRows(rows: StreamSource<R>): boolean {
    return this.changeEach(rows, (row) => this.removeRow(row));
  }

  removeColumn(column: C): boolean {
    this.checkWritable();
    return this.changeEach(this.rows.build().streamKeys(), (row) =>
      this.write(row, column, ABSENT),
    );
  }

  protected cellsOf(row: R): ImmutableMap<C, V> {
    const stored = this.reading(() => this.storedRow(row));
    return this.open.get(stored)?.build() ?? stored;
  }

  protected finish(): Built {
    // The row keys come from the diff, since a caller may have changed a key object that it passed.
    for (const { key, after } of this.built.rows.diff(this.rows.build())) {
      const cells = after && this.open.get(after);
      if (!cells) continue;
      this.rows.set(key, cells.build());
      this.open.delete(after);
    }
    return this.built.withRows(this.rows.build(), this.size);
  }

  protected setEntry(cell: readonly [R, C, V]): boolean {
    return this.set(cell[0], cell[1], cell[2]);
  }

  private storedRow(row: R): ImmutableMap<C, V> {
    return this.rows.get(row) ?? this.built.noCells;
  }

  private find(row: R, column: C): V | Token {
    return this.reading(() => {
      const stored = this.storedRow(row);
      return (this.open.get(stored) ?? stored).get(column, ABSENT);
    });
  }

  /** Sets a cell, or removes it if `value` is `ABSENT`. */
  private write(row: R, column: C, value: V | Token): boolean {
    return this.writing(() => {
      const stored = this.storedRow(row);
      const open = this.open.get(stored);
      const cells = open ?? stored.toBuilder();
      const { size } = cells;
      if (isAbsent(value) && size === 1) return cells.hasKey(column) && this.dropRow(row);

      const changed = isAbsent(value)
        ? !isAbsent(cells.removeKey(column, ABSENT))
        : cells.set(column, value);
      if (changed && !open) {
        // If `rows.set` refuses the row key, the new builder is dropped and nothing has changed.
        const standIn = cells.build();
        this.rows.set(row, standIn);
        this.open.set(standIn, cells);
      }
      this.size += cells.size - size;
      return changed;
    });
  }

  private dropRow(row: R): boolean {
    const stored = this.rows.removeKey(row);
    if (!stored) return false;
    this.size -= (this.open.get(stored) ?? stored).size;
    this.open.delete(stored);
    return true;
  }
}
