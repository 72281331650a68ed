// The class behind `ImmutableIndexedMap`. `immutable-indexed-map.ts` describes and checks it.
import {
  checkFunction,
  checkIterable,
  describe,
  FAMILY,
  INSPECT,
  inspectEntries,
  mapIterator,
  withThis,
  type CollectionJSON,
  type InspectArguments,
  type NativeIterator,
} from '@relmap/core';
import { withJSON, type Change, type Stream } from '@relmap/immutable-core';
import { CHANGED_KEY, readBatch, type Batch } from '@relmap/indexed-map';
import { NAME, reasonOf } from './errors.js';
import type { Row, RowChange, Write } from './row.js';
import type { Rows, Schema, Views } from './schema.js';

export const INDEXED_FAMILY = 'indexed map';

type Eq<T> = (a: T, b: T) => boolean;

/** The rows of a map from any copy of this package. */
function rowsOf<T>(other: unknown): Rows<T> | undefined {
  const map = other as { [FAMILY]?: string; rows: Rows<T> } | null | undefined;
  return map?.[FAMILY] === INDEXED_FAMILY ? map.rows : undefined;
}

function comparingRecords<T>(eq: Eq<T> | undefined): Eq<Row<T>> {
  if (eq) checkFunction(NAME, eq, 'eq');
  return (a, b) => Object.is(a.record, b.record) || !!eq?.(a.record, b.record);
}

export class PersistentIndexedMap<Id, T, Context extends { readonly empty: () => unknown }> {
  constructor(
    readonly context: Context,
    readonly schema: Schema<T>,
    /** Other versions of this package read `rows` and each row's `record`, so the names stay. */
    readonly rows: Rows<T>,
    readonly indexes: Views,
  ) {
    // Vue does not wrap a frozen object, so the records and the indexes keep their identity.
    Object.freeze(this);
  }

  get [FAMILY](): string {
    return INDEXED_FAMILY;
  }

  get size(): number {
    return this.rows.size;
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  get(id: Id): T | undefined {
    return this.rows.get(id)?.record;
  }

  has(id: Id): boolean {
    return this.rows.has(id);
  }

  put(record: T): this {
    const id = this.schema.ids.checkedIdOf(record);
    return this.commit([this.schema.changeOf({ id, record }, this.rows.get(id))]);
  }

  putAll(records: Iterable<T>): this {
    return this.writeAll(this.writesOf(records));
  }

  update(id: Id, change: (record: T) => T): this {
    checkFunction(NAME, change, "update's change");
    const former = this.rows.get(id);
    if (!former) return this;
    const { ids } = this.schema;
    const record = change(former.record);
    if (record === undefined) throw new TypeError(`${NAME}: update's change returned nothing`);
    if (!ids.areEqual(ids.checkedIdOf(record), former.id))
      throw new TypeError(`${NAME}: update cannot change a record's id. Use batch`);
    return this.commit([this.schema.changeOf({ id, record }, former)]);
  }

  delete(id: Id): this {
    return this.commit([{ former: this.rows.get(id), row: undefined, position: undefined }]);
  }

  batch(changes: Batch<Id, T>): this {
    const [records, ids] = readBatch(NAME, changes);
    const deletions: Write<T>[] = Array.from(ids)
      .filter((id) => this.has(id))
      .map((id) => ({ id, record: undefined }));
    return this.writeAll(deletions.concat(this.writesOf(records)));
  }

  /** Makes the last write for each id, all as one change. */
  writeAll(writes: Write<T>[]): this {
    const { schema, rows } = this;
    const latest = schema.lastOfEachId(writes);
    return this.commit(latest.map((write) => schema.changeOf(write, rows.get(write.id))));
  }

  equals(other: unknown, eq?: Eq<T>): boolean {
    const theirs = rowsOf<T>(other);
    return !!theirs && this.rows.equals(theirs, comparingRecords(eq));
  }

  diff(next: unknown, eq?: Eq<T>): Stream<Change<{ key: Id }, T>> {
    const theirs = rowsOf<T>(next);
    if (!theirs) throw new TypeError(`${NAME}: diff needs another persistent ${INDEXED_FAMILY}`);
    const changes = this.rows
      .diff(theirs, comparingRecords(eq))
      .map(({ before, after, ...rest }) => ({
        ...rest,
        ...(before && { before: before.record }),
        ...(after && { after: after.record }),
      }));
    return withJSON(changes as Stream<Change<{ key: Id }, T>>);
  }

  keys(): NativeIterator<Id> {
    return mapIterator(this.rows.values(), (row) => row.id as Id);
  }

  values(): NativeIterator<T> {
    return mapIterator(this.rows.values(), (row) => row.record);
  }

  entries(): NativeIterator<[Id, T]> {
    return mapIterator(this.rows.values(), (row): [Id, T] => [row.id as Id, row.record]);
  }

  [Symbol.iterator](): NativeIterator<[Id, T]> {
    return this.entries();
  }

  forEach(callback: (record: T, id: Id, map: this) => void, thisArg?: unknown): void {
    const visit = withThis(checkFunction(NAME, callback), thisArg);
    for (const { record, id } of this.rows.values()) visit(record, id as Id, this);
  }

  toJSON(): CollectionJSON<typeof NAME, T> {
    return { dataType: NAME, value: Array.from(this.values()) };
  }

  toString(): string {
    return `${NAME}(${Array.from(this, (entry) => entry.map(describe).join(' -> ')).join(', ')})`;
  }

  /** Without it, fast-deep-equal would compare the results of `toString`. */
  valueOf(): this {
    return this;
  }

  [INSPECT](...args: InspectArguments): string {
    return inspectEntries(NAME, this, '=>', args);
  }

  private writesOf(records: Iterable<T>): Write<T>[] {
    return Array.from(checkIterable(NAME, records), (record, position) => ({
      id: this.schema.ids.checkedIdOf(record, position),
      record,
      position,
    }));
  }

  private commit(changes: RowChange<T>[]): this {
    const { context, schema } = this;
    const rows = schema.nextRows(this.rows, changes);
    let indexes: Views;
    try {
      // `nextViews` runs even if no row changed, since it detects a key that was changed in place.
      indexes = schema.nextViews(this.indexes, changes);
    } catch (error) {
      const deletions = changes.filter(({ row }) => !row);
      if (deletions.length === 0 || !reasonOf(error)?.endsWith(CHANGED_KEY)) throw error;
      // Such a key must not stop a deletion, so the indexes are built again from the other rows.
      const rebuilt = schema.viewsOf(schema.nextRows(this.rows, deletions));
      indexes = schema.nextViews(
        rebuilt,
        changes.filter(({ row }) => row),
      );
    }
    if (rows === this.rows) return this;
    if (rows.isEmpty) return context.empty() as this;
    return new PersistentIndexedMap(context, schema, rows, indexes) as this;
  }
}
