import { HashMap } from '@relmap/hash-map';
import { SortedMap } from '@relmap/sorted-map';
import { changesBetween, checkVersions, KEY_STYLES, MODEL_VALUES, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { patch, Table } from '../src/index.js';

// The model is one flat Map, keyed by row * 100 + column.
const id = (row, column) => row * 100 + column;
const rowOf = (key) => Math.floor(key / 100);
const dropping = (test) => (model) =>
  model.forEach((_value, key) => test(rowOf(key), key % 100) && model.delete(key));

const commandsFor = ({ stored, wanted, idOf }) => ({
  set: (row, column, value) => ({
    call: ['set', stored(row), stored(column), value],
    change: (model) => model.set(id(row, column), value),
  }),
  addBlock: (row, column, value) => {
    const cells = upTo(12).map((n) => [row + (n % 2), column + (n >> 1), value]);
    return {
      call: ['addEntries', cells.map((cell) => [stored(cell[0]), stored(cell[1]), value])],
      change: (model) => cells.forEach((cell) => model.set(id(...cell), value)),
    };
  },
  toggle: (row, column, value) => ({
    call: [
      'modifyAt',
      stored(row),
      stored(column),
      { ifNew: () => value, ifExists: (_old, remove) => remove },
    ],
    change: (model) => model.delete(id(row, column)) || model.set(id(row, column), value),
  }),
  updateAt: (row, column) => ({
    call: ['updateAt', wanted(row), wanted(column), 'updated'],
    change: (model) => model.has(id(row, column)) && model.set(id(row, column), 'updated'),
  }),
  remove: (row, column) => ({
    call: ['remove', wanted(row), wanted(column)],
    change: (model) => model.delete(id(row, column)),
  }),
  removeRow: (row) => ({
    call: ['removeRow', wanted(row)],
    change: dropping((other) => other === row),
  }),
  removeColumn: (_row, column) => ({
    call: ['removeColumn', wanted(column)],
    change: dropping((_, other) => other === column),
  }),
  filterRows: (row) => ({
    call: ['filterRows', ([other]) => idOf(other) !== row],
    change: dropping((other) => other === row),
  }),
  filter: (row, column) => ({
    call: ['filter', (cell) => idOf(cell[0]) + idOf(cell[1]) !== row + column],
    change: dropping((r, c) => r + c === row + column),
  }),
});

const contexts = [HashMap, SortedMap].map((Map) => Map.createContext({ blockSizeBits: 2 }));
const kinds = contexts.flatMap((rowContext) =>
  contexts.map((columnContext) => Table.createContext({ rowContext, columnContext })),
);

const cases = kinds.flatMap((context) => KEY_STYLES.map((style) => ({ context, style })));

it.each(cases)(
  '$context.typeTag keeps every version right, with $style.name',
  ({ context, style }) => {
    const { idOf } = style;
    const cellOf = (row, column) => id(idOf(row), idOf(column));
    checkVersions({
      start: fc.constant({ real: context.empty(), model: new Map() }),
      commands: commandsFor(style),
      numRuns: 10,
      args: [fc.nat(6), fc.nat(4), fc.constantFrom(...MODEL_VALUES)],
      check(table, model) {
        expect(
          new Map(table.stream().map(([row, column, value]) => [cellOf(row, column), value])),
        ).toEqual(model);
        expect(new Set(table.streamRows().map(idOf))).toEqual(
          new Set([...model.keys()].map(rowOf)),
        );
      },
      checkPair(before, after) {
        const expected = changesBetween(before.model, after.model);
        const changes = before.real
          .diff(after.real)
          .map(({ row, column, ...rest }) => ({ key: cellOf(row, column), ...rest }));
        expect(changes.toArray().sort((a, b) => a.key - b.key)).toStrictEqual(expected);
        expect(patch(before.real, before.real.diff(after.real)).equals(after.real)).toBe(true);
        expect(before.real.equals(after.real)).toBe(expected.length === 0);
      },
    });
  },
);
