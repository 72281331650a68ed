import { isTuple, readGroups } from '@relmap/core';
import {
  checkMapContext,
  factoriesOf,
  type Any,
  type ImmutableMapContext,
  type ImmutableMapContextLike,
} from '@relmap/immutable-core';
import type { MapKind } from './kinds.js';
import { PersistentTable, type Context, type Settings } from './persistent-table.js';

export type MapContext<K, Kind extends MapKind> = ImmutableMapContextLike<K, `${Kind}Map`>;

export interface Options<R, C, Rows extends MapKind, Columns extends MapKind> {
  readonly rowContext: MapContext<R, Rows>;
  readonly columnContext: MapContext<C, Columns>;
}

function* readCells(typeTag: string, json: unknown): Generator {
  for (const [index, [row, cells]] of readGroups(typeTag, json).entries()) {
    for (const cell of cells) {
      if (!isTuple(cell, 2))
        throw new TypeError(`${typeTag}: entry ${index} has a cell that is not a pair`);
      yield [row, cell[0], cell[1]];
    }
  }
}

export function createContext<R, C, Rows extends MapKind, Columns extends MapKind>(
  options: Options<R, C, Rows, Columns>,
): Context<R, C, Rows, Columns> {
  const { rowContext, columnContext } = Object(options) as typeof options;
  checkMapContext('Table', 'rowContext', rowContext);
  checkMapContext('Table', 'columnContext', columnContext);
  const typeTag =
    rowContext.typeTag.replace('Map', 'Table') + columnContext.typeTag.replace('Map', 'Column');
  // The checks above tie each context to its kind, which the compiler cannot follow.
  const settings = { typeTag, rowContext, columnContext } as unknown as Settings<
    R,
    C,
    Rows,
    Columns
  >;

  const context: Context<R, C, Rows, Columns> = Object.freeze({
    ...settings,
    ...factoriesOf(() => empty, readCells),
  });
  const transposed = (): Context<C, R, Columns, Rows> => sharedContext(columnContext, rowContext);
  const empty: PersistentTable<Any, Any, Any, Rows, Columns> = new PersistentTable(
    context,
    transposed,
    (columnContext as ImmutableMapContext<C>).empty<C, unknown>(),
    (rowContext as ImmutableMapContext<R>).empty(),
    0,
  );
  return context;
}

const sharedContexts = /* @__PURE__ */ new WeakMap<
  object,
  WeakMap<object, Context<Any, Any, Any, Any>>
>();

/** One context for each pair, so that a default table transposes into a default table. */
export function sharedContext<R, C, Rows extends MapKind, Columns extends MapKind>(
  rowContext: MapContext<R, Rows>,
  columnContext: MapContext<C, Columns>,
): Context<R, C, Rows, Columns> {
  const byColumns =
    sharedContexts.get(rowContext) ?? new WeakMap<object, Context<Any, Any, Any, Any>>();
  const context =
    (byColumns.get(columnContext) as Context<R, C, Rows, Columns> | undefined) ??
    createContext<R, C, Rows, Columns>({ rowContext, columnContext });
  sharedContexts.set(rowContext, byColumns.set(columnContext, context));
  return context;
}
