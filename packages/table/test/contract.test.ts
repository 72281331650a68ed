import { HashMap } from '@relmap/hash-map';
import { SortedMap } from '@relmap/sorted-map';
import { Stream, TraverseState } from '@relmap/stream';
import {
  boom,
  collectionContract,
  expectError,
  misuseContract,
  ODD_KEYS,
  spyingComp,
  spyingHasher,
  tripwire,
  upTo,
} from '@relmap/test-kit';
import * as tables from '../src/index.js';

const MAPS = { Hash: HashMap, Sorted: SortedMap };

describe.each([
  ['Hash', 'Hash'],
  ['Hash', 'Sorted'],
  ['Sorted', 'Hash'],
  ['Sorted', 'Sorted'],
])('%s rows and %s columns', (rows, columns) => {
  const name = `${rows}Table${columns}Column`;
  const Table = tables[name];
  const cells = [
    [1, 5, 'a'],
    [1, 6, undefined],
    [2, 5, 'c'],
  ];
  const sample = Table.from(cells);

  misuseContract(name, Table, {
    entry: (key, value) => [key, 0, value],
    spying(spy) {
      const options = { Hash: spyingHasher(spy), Sorted: spyingComp(spy) };
      const [rowContext, columnContext] = [rows, columns].map((kind) =>
        MAPS[kind].createContext(options[kind]),
      );
      return Table.createContext({ rowContext, columnContext });
    },
  });

  it('keeps no row key that a builder only looked up', () => {
    const builder = Table.of([[0], 'x', 1], [[1], 'x', 2]).toBuilder();
    const key = [0];
    builder.updateAt(key, 'x', 10);
    builder.set(key, 'y', 11);
    key[0] = 1;
    expect(builder.build().equals(Table.of([[0], 'x', 10], [[0], 'y', 11], [[1], 'x', 2]))).toBe(
      true,
    );
  });

  it('says which change of a patch has no place', () => {
    const changes = [
      { type: 'removed', row: 1, column: 5 },
      { type: 'removed', row: 1 },
    ];
    expectError(() => tables.patch(sample, changes), TypeError, `${name}: change 1 has no column`);
  });

  collectionContract(name, Table, {
    entry: (key, value) => [key, 0, value],
    text: `${name}([1, 0] -> 'a', [2, 0] -> 'b')`,
    shown: `${name}(2) { [ 1, 0 ] => 'a', [ 2, 0 ] => 'b' }`,
    stored: [
      [1, 0, 'fern'],
      [1, 5, null],
      [2, 'pot', { leaves: [4] }],
    ],
    builderChanges: ['set', 'modifyAt', 'updateAt', 'remove', 'removeRow', 'removeColumn'],
    Stream,
    TraverseState,
    loadCopy: () => jest.requireActual('../src/index.js')[name],
  });

  it.each([
    ['a table', () => sample],
    ['a builder', Table.builder],
  ])('%s looks up cells, rows and columns', (_, make) => {
    const table = make();
    table.addEntries(cells);
    expect([table.size, table.amountRows, table.hasRowKey(2), table.hasRowKey(5)]).toEqual([
      3,
      2,
      true,
      false,
    ]);
    expect([
      table.get(1, 5),
      table.get(1, 6, boom),
      table.get(2, 6, 0),
      table.get(3, 5, () => 1),
    ]).toEqual(['a', undefined, 0, 1]);
    expect([table.hasValueAt(1, 6), table.hasValueAt(2, 6), table.hasValueAt(3, 5)]).toEqual([
      true,
      false,
      false,
    ]);
    expect(String(table.getRow(1))).toBe(`${columns}Map(5 -> 'a', 6 -> undefined)`);
    expect(String(table.getColumn(6))).toBe(`${rows}Map(1 -> undefined)`);
    expect(table.getRow(3)).toBe(MAPS[columns].empty());
  });

  it('returns itself from a change that changes nothing', () => {
    const same = [
      sample.set(1, 6, undefined),
      sample.modifyAt(3, 5, { ifNew: (none) => none }),
      sample.updateAt(2, 6, boom),
      sample.remove(2, 6),
      sample.removeRow(3),
      sample.removeRows([3]),
      sample.removeColumn(7),
      sample.removeEntries([
        [2, 6],
        [3, 5],
      ]),
      sample.filterRows(() => true),
      sample.mapValues((value) => value),
    ];
    for (const result of same) expect(result).toBe(sample);
  });

  it('drops a row with its last cell', () => {
    const [table, value] = sample.removeAndGet(2, 5);
    expect([value, table.hasRowKey(2), table.amountRows, table.streamRows().toArray()]).toEqual([
      'c',
      false,
      1,
      [1],
    ]);
    expect(sample.removeAndGet(2, 6)).toBeUndefined();
  });

  it('gives the row that it removes', () => {
    const [table, row] = sample.removeRowAndGet(1);
    expect([table.toArray(), row.size, sample.removeRowAndGet(3)]).toEqual([
      [cells[2]],
      2,
      undefined,
    ]);
  });

  it('filters rows and maps values', () => {
    expect(sample.filterRows(([, row]) => row.size > 1, { negate: true }).toArray()).toEqual([
      cells[2],
    ]);
    const mapped = sample.toBuilder().buildMapValues((...args) => args.join());
    expect(mapped.streamValues().toArray()).toEqual(['a,1,5', ',1,6', 'c,2,5']);
  });

  it('transposes into the default table of the opposite kind', () => {
    const transposed = sample.transpose();
    expect(transposed.toArray()).toEqual([
      [5, 1, 'a'],
      [5, 2, 'c'],
      [6, 1, undefined],
    ]);
    expect(transposed.context).toBe(tables[`${columns}Table${rows}Column`].defaultContext());
    expect(transposed.transpose().equals(sample)).toBe(true);
  });

  it('slices rows only if they are sorted', () => {
    const slice = () => sample.sliceRows({ start: [1, false] });
    if (rows === 'Sorted') expect([slice().toArray(), slice().size]).toEqual([[cells[2]], 1]);
    else expectError(slice, TypeError, `${name}: sliceRows needs sorted rows`);
  });

  it('takes any primitive as a row, a column and a value', () => {
    const table = Table.from(ODD_KEYS.map((key) => [key, key, key]));
    expect(ODD_KEYS.map((key) => table.get(key, key, boom))).toEqual(ODD_KEYS);
    expect(Table.of([-0, -0, 1], [0, 0, 2]).toArray()).toEqual([[0, 0, 2]]);
  });

  it('reduces onto a source, keeping all of its cells', () => {
    expect(Stream.of([2, 6, 'd'], [3, 5, 'e']).reduce(Table.reducer(sample)).size).toBe(5);
  });

  it('has a builder that reports each change', () => {
    const builder = sample.toBuilder();
    expect([
      builder.set(1, 5, 'a'),
      builder.set(3, 5, 'e'),
      builder.modifyAt(3, 6, { ifNew: 'f' }),
    ]).toEqual([false, true, true]);
    expect([builder.updateAt(3, 5, 'g'), builder.updateAt(4, 5, boom, 0)]).toEqual(['e', 0]);
    expect([builder.remove(3, 5), builder.remove(3, 5, () => 0)]).toEqual(['g', 0]);
    expect([builder.removeRow(3), builder.removeRow(3), builder.removeRows([3, 2])]).toEqual([
      true,
      false,
      true,
    ]);
    expect([
      builder.removeEntries([[1, 5]]),
      builder.removeColumn(5),
      builder.removeColumn(6),
    ]).toEqual([true, false, true]);
    expect(builder.build()).toBe(Table.empty());
  });

  it('never alters a row that its builder handed out', () => {
    const builder = Table.builder();
    builder.set(1, 5, 'a');
    const row = builder.getRow(1);
    builder.set(1, 5, 'b');
    expect([row.get(5), builder.get(1, 5)]).toEqual(['a', 'b']);
  });

  it('refuses bad cells, stored rows and contexts', () => {
    expectError(
      () => sample.removeEntries([[1, 5], 'ab']),
      TypeError,
      `${name}: entry 1 is not a pair`,
    );
    const load = (row) => () => Table.fromJSON({ dataType: name, value: [[1, []], row] });
    expectError(load([2, 'ab']), TypeError, `${name}: entry 1 has no array`);
    expectError(load([2, ['ab']]), TypeError, `${name}: entry 1 has a cell that is not a pair`);
    for (const [option, kind] of [
      ['rowContext', rows],
      ['columnContext', columns],
    ]) {
      const wrong = MAPS[kind === 'Hash' ? 'Sorted' : 'Hash'].defaultContext();
      expectError(
        () => Table.createContext({ [option]: wrong }),
        TypeError,
        `${name}: ${option} is not a ${kind}Map context`,
      );
    }
  });
});

describe('any table', () => {
  const { SortedTableSortedColumn, Table } = tables;

  it.each([
    [Symbol('row'), 1],
    [1, Symbol('column')],
    [2, Symbol('column')],
  ])('changes nothing for the unorderable cell %p, %p', (row, column) => {
    const table = SortedTableSortedColumn.of([1, 1, 'a']);
    const builder = table.toBuilder();
    expectError(() => table.set(row, column, 'b'), TypeError, 'cannot order the key Symbol');
    expectError(
      () => builder.addEntries([[row, column, 'b']]),
      TypeError,
      'SortedTableSortedColumn: entry 0',
    );
    expect([builder.size, builder.amountRows, builder.build() === table]).toEqual([1, 1, true]);
  });

  it('keeps a builder right wherever a comparator throws', () => {
    const wire = tripwire();
    const sorted = SortedMap.createContext({ comp: wire.wrap((a, b) => a - b) });
    const builder = Table.createContext({ rowContext: sorted, columnContext: sorted })
      .of([0, 0, 0], [9, 9, 9])
      .toBuilder();
    const state = () => [
      builder.size,
      builder.amountRows,
      upTo(9).map((n) => builder.get(n % 3, Math.floor(n / 3))),
    ];
    const calls = [
      ['set', 0, 1, 1],
      ['set', 1, 1, 1],
      ['set', 1, 2, 1],
      ['build'],
      ['remove', 1, 1],
      ['remove', 1, 2],
    ];
    for (const [method, ...args] of calls) {
      const before = state();
      wire.failEverywhere(
        () => builder[method](...args),
        () => expect(state()).toEqual(before),
      );
    }
    expect(builder.build().toArray()).toEqual([
      [0, 0, 0],
      [0, 1, 1],
      [9, 9, 9],
    ]);
  });

  it('loads a row in place, instead of storing it again for each cell', () => {
    const rowContext = HashMap.createContext();
    const set = jest.spyOn(rowContext.empty().tree, 'set');
    Table.createContext({ rowContext, columnContext: HashMap.defaultContext() }).from(
      upTo(1000).map((n) => [n % 2, n, n]),
    );
    expect(set).toHaveBeenCalledTimes(4);
  });

  it('needs both contexts', () => {
    expectError(() => Table.createContext(), TypeError, 'Table: rowContext is not');
    expectError(
      () => Table.createContext({ rowContext: HashMap.defaultContext() }),
      TypeError,
      'Table: columnContext is not',
    );
  });
});
