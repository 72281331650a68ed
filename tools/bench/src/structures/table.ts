import { SortedTableHashColumn } from '@relmap/table';
import { SortedTableHashColumn as RimbuTable } from '@rimbu/table';
import type { Key } from '../data.js';
import { candidate, type Candidate, type Structure } from '../structure.js';
import { removeEach, sumEach } from './loops.js';
import { hashedLike, sortedLike } from './rimbu.js';

type Context = Pick<typeof SortedTableHashColumn, 'from'>;

function tableOf(contextFor: (key: Key) => Context): Candidate {
  return candidate<SortedTableHashColumn<Key, Key, number>>({
    build: { load: ({ keys, cells }) => contextFor(keys[0]).from(cells) },
    use: {
      get: (table, data) => sumEach(data, (key, _value, group) => table.get(group, key)),
      remove: (full, data) =>
        removeEach(full, data, (table, key, group) => table.remove(group, key)).size,
      forEach(table) {
        let sum = 0;
        table.forEach((cell) => {
          sum = (sum + cell[2]) | 0;
        });
        return sum;
      },
    },
    contents: (table) => table,
  });
}

export const table: Structure = {
  name: 'Table',
  mutable: false,
  warmUps: ['SortedMap', 'HashMap'],
  candidates: {
    relmap: tableOf(() => SortedTableHashColumn),
    Rimbu: tableOf(
      (key) =>
        RimbuTable.createContext({
          rowContext: sortedLike(key),
          columnContext: hashedLike(key),
        }) as unknown as Context,
    ),
  },
};
