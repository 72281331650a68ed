// The key that each record has in each index. The keys are stored because a record may be changed
// in place, and the index functions then no longer give the keys to remove.
//
//   records   [ ada,    ·,  bo    ]     · is a free row
//   columns   [ 'a@x',  ·,  'b@x' ]     one for each index
//             [ 'dev',  ·,  'ops' ]
//
// An object for each record would be simpler, but much slower to garbage-collect.
import { NAME, type Change } from './change.js';

export class StoredKeys<T> {
  records: (T | undefined)[] = [];
  columns: unknown[][] = [];
  private freeRows: number[] = [];

  /** Vue and Solid 2 do not wrap an object with a tag, so these values keep their identity. */
  get [Symbol.toStringTag](): string {
    return NAME;
  }

  /** The key that the record which `change` replaces has in the index at `column`. */
  formerKey(change: Change<T>, column: number): unknown {
    return change.former === undefined ? undefined : this.columns[column][change.row];
  }

  /** The row that a new record will have, if `earlier` new ones are committed before it. */
  freeRow(earlier: number): number {
    const { records, freeRows } = this;
    const stillFree = freeRows.length - earlier;
    return stillFree > 0 ? freeRows[stillFree - 1] : records.length + earlier - freeRows.length;
  }

  /** Records a change that has succeeded. It cannot fail. */
  commit({ row, record, former, keys }: Change<T>): void {
    const { records, columns, freeRows } = this;
    // A new record takes the row that `freeRow` gave it.
    if (former === undefined) freeRows.pop();
    records[row] = record;
    for (let column = 0; column < columns.length; column++) columns[column][row] = keys[column];
    if (record === undefined && freeRows.push(row) === records.length) this.keepOnly([]);
  }

  /**
   * Whether the last `deleted` records took the rows in use down to an eighth. It is true only at
   * the deletion that crosses that limit, so that an attempt to shrink which fails is not repeated
   * at every later one.
   */
  becameSparse(deleted: number): boolean {
    const { records, freeRows } = this;
    const belowLimit = (records.length >> 3) - (records.length - freeRows.length);
    return records.length > 64 && belowLimit >= 0 && belowLimit < deleted;
  }

  /** Drops all but `rows`, which are then numbered from 0. */
  keepOnly(rows: number[]): void {
    this.records = rows.map((row) => this.records[row]);
    this.freeRows = [];
    this.columns = this.columns.map((column) => rows.map((row) => column[row]));
  }
}
