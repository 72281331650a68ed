import { isTuple, readGroups } from '@relmap/core';
import {
  checkMapContext,
  createContext,
  createFactories,
  type ContextBase,
  type PersistentMap,
} from '@relmap/immutable-core';
import { PersistentTable, type Cell } from './persistent-table.js';

interface Options {
  readonly rowContext: ContextBase;
  readonly columnContext: ContextBase;
}

export interface TableContext extends ContextBase, Options {}

function* readCells(typeTag: string, json: unknown): Generator<Cell> {
  for (const [index, [row, cells]] of readGroups(typeTag, json).entries()) {
    for (const cell of cells) {
      if (!isTuple(cell, 2))
        throw new TypeError(`${typeTag}: entry ${index} has a cell that is not a pair`);
      yield [row, cell[0], cell[1]];
    }
  }
}

export function createTableContext(options?: Partial<Options>): TableContext {
  checkMapContext('Table', 'rowContext', options?.rowContext);
  checkMapContext('Table', 'columnContext', options?.columnContext);
  const { rowContext, columnContext } = options as Options;
  const typeTag =
    rowContext.typeTag.replace('Map', 'Table') + columnContext.typeTag.replace('Map', 'Column');
  const transposed = (): TableContext => sharedContext(columnContext, rowContext);
  return createContext(
    { typeTag, rowContext, columnContext },
    (context) => new PersistentTable(context, transposed, rowContext.empty() as PersistentMap, 0),
    readCells,
  );
}

const sharedContexts = /* @__PURE__ */ new WeakMap<
  ContextBase,
  WeakMap<ContextBase, TableContext>
>();

/** One context for each pair, so that a default table transposes into a default table. */
function sharedContext(rowContext: ContextBase, columnContext: ContextBase): TableContext {
  const byColumns = sharedContexts.get(rowContext) ?? new WeakMap<ContextBase, TableContext>();
  const context = byColumns.get(columnContext) ?? createTableContext({ rowContext, columnContext });
  sharedContexts.set(rowContext, byColumns.set(columnContext, context));
  return context;
}

/** Makes the constant for one kind of table from the constants of its two maps. */
export function createTableFactories(...maps: { defaultContext: () => ContextBase }[]): unknown {
  const [rows, columns] = maps.map((map) => map.defaultContext());
  const context = sharedContext(rows, columns);
  return createFactories((options?: Partial<Options>) => {
    const rowContext = options?.rowContext ?? rows;
    const columnContext = options?.columnContext ?? columns;
    checkMapContext(context.typeTag, 'rowContext', rowContext, [rows.typeTag]);
    checkMapContext(context.typeTag, 'columnContext', columnContext, [columns.typeTag]);
    return createTableContext({ rowContext, columnContext });
  }, context);
}
