// Changes an ArrayMap while it reads the values.
import { ArrayMap } from '@relmap/array-map';

type Change = (map: ArrayMap<string, number>, turn: number) => unknown;

function read(values: number[], change: Change): number[] {
  const map = ArrayMap.fromEntries([['k', values]]);
  const seen: number[] = [];
  for (const value of map.values()) change(map, seen.push(value));
  return seen;
}

const replaceEnd: Change = (map, turn) =>
  turn === 1 && [map.pop('k'), map.pop('k'), map.push('k', 9)];
const spliceEnd: Change = (map, turn) => turn === 1 && map.get('k')?.splice(3, 2, 9);
check(
  [read([1, 2, 3, 4, 5], replaceEnd), read([1, 2, 3, 4, 5], spliceEnd)],
  [
    [1, 2, 3, 9],
    [1, 2, 3, 9],
  ],
);
check(
  read([0, 0, 0, 0], (map) => map.pop('k')),
  [0, 0],
);

done();
