import { HashMap } from '@relmap/hash-map';
import { Comp, SortedMap } from '@relmap/sorted-map';
import { expectType } from '@relmap/test-kit/types';
import {
  HashTableHashColumn,
  SortedTableHashColumn,
  Table,
  type HashTableSortedColumn,
} from '../src/index.js';

type Plain = SortedTableHashColumn<number, string, boolean>;
type Full = SortedTableHashColumn.NonEmpty<number, string, boolean>;
const full = SortedTableHashColumn.of([1, 'a', true as boolean]);
const plain = full.asNormal();

expectType(full).toBe<Full>();
expectType(plain.set(1, 'a', false)).toBe<Full>();
expectType(full.updateAt(1, 'a', false)).toBe<Full>();
expectType(full.remove(1, 'a')).toBe<Plain>();
expectType(full.sliceRows({ start: 1 })).toBe<Plain>();
expectType(SortedTableHashColumn.from(full)).toBe<Full>();
expectType(SortedTableHashColumn.from(plain)).toBe<Plain>();
expectType(plain.rowMap).toBe<SortedMap<number, HashMap.NonEmpty<string, boolean>>>();
expectType(full.rowMap.minKey()).toBe<number>();
expectType(plain.getRow(1)).toBe<HashMap<string, boolean>>();
expectType(plain.getColumn('a')).toBe<SortedMap<number, boolean>>();
expectType(plain.transpose()).toBe<HashTableSortedColumn<string, number, boolean>>();
expectType(full.mapValues(Number)).toBe<SortedTableHashColumn.NonEmpty<number, string, number>>();
expectType(plain.toBuilder()).toBe<SortedTableHashColumn.Builder<number, string, boolean>>();
expectType(plain.toJSON().dataType).toBe<'SortedTableHashColumn'>();
if (plain.nonEmpty()) expectType(plain).toBe<Full>();
else expectType(plain).toBe<Plain>();

export function anyKind(table: Table<number, string, boolean> = plain): void {
  expectType(table.getRow(1).get('a')).toBe<boolean | undefined>();
  expectType(table.rowMap.size).toBe<number>();
  plain.equals(table);
}

const rowContext = SortedMap.createContext({ comp: Comp.numberComp() });
const columnContext = HashMap.defaultContext<string>();
expectType(Table.createContext({ rowContext, columnContext })).toBe<
  SortedTableHashColumn.Context<number, string>
>();
expectType(SortedTableHashColumn.createContext({ rowContext })).toBe<
  SortedTableHashColumn.Context<number, unknown>
>();

// @ts-expect-error hashed rows have no order
HashTableHashColumn.of([1, 2, 3]).sliceRows({});
// @ts-expect-error the rows are sorted
SortedTableHashColumn.createContext({ rowContext: columnContext });

expectType(SortedTableHashColumn.from([1].map((n) => [n, String(n), n > 0]))).toBe<Plain>();

// A generic function infers the rows, columns and values of a table.
declare function cellOf<R, C, V>(table: SortedTableHashColumn<R, C, V>): [R, C, V];
declare function anyCellOf<R, C, V>(table: Table<R, C, V>): [R, C, V];
for (const table of [SortedTableHashColumn.of([1, 'a', new Date()])]) {
  expectType(cellOf(table)).toBe<[number, string, Date]>();
  expectType(anyCellOf(table)).toBe<[number, string, Date]>();
}
