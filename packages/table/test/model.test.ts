import { HashMap } from '@relmap/hash-map';
import { SortedMap } from '@relmap/sorted-map';
import { changesBetween, checkVersions, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { Table } from '../src/index.js';

// The model is one flat Map, keyed by row * 100 + column.
const id = (row, column) => row * 100 + column;
const rowOf = (key) => Math.floor(key / 100);
const dropping = (test) => (model) =>
  model.forEach((_value, key) => test(rowOf(key), key % 100) && model.delete(key));

const commands = {
  set: (row, column, value) => ({
    call: ['set', row, column, value],
    change: (model) => model.set(id(row, column), value),
  }),
  addBlock: (row, column, value) => {
    const cells = upTo(12).map((n) => [row + (n % 2), column + (n >> 1), value]);
    return {
      call: ['addEntries', cells],
      change: (model) => cells.forEach((cell) => model.set(id(...cell), value)),
    };
  },
  toggle: (row, column, value) => ({
    call: ['modifyAt', row, column, { ifNew: () => value, ifExists: (_old, remove) => remove }],
    change: (model) => model.delete(id(row, column)) || model.set(id(row, column), value),
  }),
  updateAt: (row, column) => ({
    call: ['updateAt', row, column, 'updated'],
    change: (model) => model.has(id(row, column)) && model.set(id(row, column), 'updated'),
  }),
  remove: (row, column) => ({
    call: ['remove', row, column],
    change: (model) => model.delete(id(row, column)),
  }),
  removeRow: (row) => ({ call: ['removeRow', row], change: dropping((other) => other === row) }),
  removeColumn: (_row, column) => ({
    call: ['removeColumn', column],
    change: dropping((_, other) => other === column),
  }),
  filterRows: (row) => ({
    call: ['filterRows', ([other]) => other !== row],
    change: dropping((other) => other === row),
  }),
  filter: (row, column) => ({
    call: ['filter', (cell) => cell[0] + cell[1] !== row + column],
    change: dropping((r, c) => r + c === row + column),
  }),
};

const contexts = [HashMap, SortedMap].map((Map) => Map.createContext({ blockSizeBits: 2 }));
const kinds = contexts.flatMap((rowContext) =>
  contexts.map((columnContext) => Table.createContext({ rowContext, columnContext })),
);

it.each(kinds)('$typeTag keeps every version right through random changes', (context) => {
  checkVersions({
    start: fc.constant({ real: context.empty(), model: new Map() }),
    commands,
    args: [fc.nat(6), fc.nat(4), fc.constantFrom(0, 1, undefined)],
    check(table, model) {
      expect(
        new Map(table.stream().map(([row, column, value]) => [id(row, column), value])),
      ).toEqual(model);
      expect(new Set(table.streamRows())).toEqual(new Set([...model.keys()].map(rowOf)));
    },
    checkPair(before, after) {
      const expected = changesBetween(before.model, after.model);
      const changes = before.real
        .diff(after.real)
        .map(({ row, column, ...rest }) => ({ key: id(row, column), ...rest }));
      expect(changes.toArray().sort((a, b) => a.key - b.key)).toStrictEqual(expected);
      expect(before.real.equals(after.real)).toBe(expected.length === 0);
    },
  });
});
