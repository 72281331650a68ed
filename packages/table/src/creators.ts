import { LENIENT, readOwnOptions } from '@relmap/core';
import { checkMapContext, creatorsOf, type Any } from '@relmap/immutable-core';
import { createContext, sharedContext, type MapContext, type Options } from './context.js';
import type { MapKind } from './kinds.js';
import type { Table } from './table.js';

/** Makes the constant for one kind of table from the constants of its two maps. */
export function tableCreators<Rows extends MapKind, Columns extends MapKind>(
  rowMap: { defaultContext: () => MapContext<Any, Rows> },
  columnMap: { defaultContext: () => MapContext<Any, Columns> },
): Table.Creators<Rows, Columns> {
  const [rows, columns] = [rowMap.defaultContext(), columnMap.defaultContext()];
  const context = sharedContext<Any, Any, Rows, Columns>(rows, columns);
  return creatorsOf(context, <R, C>(options?: Partial<Options<R, C, Rows, Columns>>) => {
    readOwnOptions(context.typeTag, options, LENIENT, 'rowContext', 'columnContext');
    const rowContext = options?.rowContext ?? (rows as MapContext<R, Rows>);
    const columnContext = options?.columnContext ?? (columns as MapContext<C, Columns>);
    checkMapContext(context.typeTag, 'rowContext', rowContext, [rows.typeTag]);
    checkMapContext(context.typeTag, 'columnContext', columnContext, [columns.typeTag]);
    return createContext<R, C, Rows, Columns>({ rowContext, columnContext });
  });
}
