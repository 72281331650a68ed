import { copyKey } from '@relmap/order';
import type { SortedMap } from '@relmap/sorted-map';
import { IN_THE_ID, locate, NAME } from './errors.js';
import type { RecordIds } from './record-ids.js';
import type { Index } from './index-definition.js';
import type { Row, RowChange, Write } from './row.js';

export type Rows<T> = SortedMap<unknown, Row<T>>;

/** The indexes that one version shows, by name. */
export type Views = Readonly<Record<string, unknown>>;

/** Passes `state` through `step` for each item. A refusal gets `place` and the position. */
function foldLocated<State, Item extends { readonly position?: number | undefined }>(
  place: string,
  items: readonly Item[],
  state: State,
  step: (state: State, item: Item) => State,
): State {
  for (const item of items) {
    try {
      state = step(state, item);
    } catch (error) {
      throw locate(error, place, item.position);
    }
  }
  return state;
}

/**
 * The ids and the indexes of one context, and the steps from one version to the next. No step
 * alters its arguments, so an error needs no undoing.
 */
export class Schema<T> {
  constructor(
    readonly ids: RecordIds<T>,
    private readonly indexes: readonly Index<T>[] = [],
  ) {}

  withIndex(index: Index<T>): Schema<T> {
    if (this.indexes.some(({ name }) => name === index.name))
      throw new TypeError(`${NAME}: there is already an index called ${index.name}`);
    return new Schema(this.ids, [...this.indexes, index]);
  }

  emptyViews(): Views {
    return Object.freeze(
      Object.fromEntries(this.indexes.map((index) => [index.name, index.empty()])),
    );
  }

  /** The last of `writes` for each id, in the order in which they were given. */
  lastOfEachId(writes: Write<T>[]): Write<T>[] {
    const latest = this.ids.keys.builder<unknown, Write<T>>();
    foldLocated(IN_THE_ID, writes, false, (_, write) => latest.set(write.id, write));
    if (latest.size === writes.length) return writes;
    const kept = new Set(latest.values());
    return writes.filter((write) => kept.has(write));
  }

  /** What `write` does to the row of its id. The row is kept if its record and keys are. */
  changeOf({ id, record, position }: Write<T>, former: Row<T> | undefined): RowChange<T> {
    if (record === undefined) return { former, row: undefined, position };
    const isSameRecord = Object.is(record, former?.record);
    const keys = this.indexes.map((index, column) => {
      // The user's function is called outside the `try`, so that its errors are not reworded.
      const { givenKeyOf } = index;
      const given = givenKeyOf(record);
      try {
        return index.keyToStore(given, former?.keys[column], isSameRecord);
      } catch (error) {
        throw locate(error, index.place, position);
      }
    });
    const isSame =
      former && isSameRecord && keys.every((key, column) => Object.is(key, former.keys[column]));
    const row = isSame
      ? former
      : { id: former ? former.id : copyKey(this.ids.keys.comp, id), record, keys };
    return { former, row, position };
  }

  nextRows(rows: Rows<T>, changes: RowChange<T>[]): Rows<T> {
    return foldLocated(IN_THE_ID, changes, rows, (rows, { former, row }) => {
      if (row) return rows.set(row.id, row);
      return former ? rows.removeKey(former.id) : rows;
    });
  }

  /** The indexes of `rows`, built from their stored keys. */
  viewsOf(rows: Rows<T>): Views {
    const additions = Array.from(rows.values(), (row) => ({
      former: undefined,
      row,
      position: undefined,
    }));
    return this.nextViews(this.emptyViews(), additions);
  }

  /** It is `views` itself if no index changes. */
  nextViews(views: Views, changes: RowChange<T>[]): Views {
    let next: Record<string, unknown> | undefined;
    this.indexes.forEach((index, column) => {
      const view = nextView(index, column, views[index.name], changes);
      if (view !== views[index.name]) (next ??= { ...views })[index.name] = view;
    });
    return next ? Object.freeze(next) : views;
  }
}

function nextView<T, View>(
  index: Index<T, View>,
  column: number,
  start: View,
  changes: RowChange<T>[],
): View {
  const remaining = foldLocated(index.place, changes, start, (view, { former, row }) =>
    former?.keys[column] === undefined
      ? view
      : index.removeFormer(view, former, former.keys[column], row?.keys[column]),
  );
  return foldLocated(index.place, changes, remaining, (view, { former, row }) =>
    row?.keys[column] === undefined
      ? view
      : index.addRow(view, row, row.keys[column], former?.keys[column]),
  );
}
