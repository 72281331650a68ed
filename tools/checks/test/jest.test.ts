// What the recipes say of Jest's looser matchers.
import { BiMap } from '@relmap/bimap';

it.each([
  ['a BiMap', BiMap],
  ['a native Map', Map],
])('objectContaining misses a difference in %s', (_, Kind) => {
  const [a, b] = [new Kind([[1, 2]]), new Kind([[3, 4]])];
  expect({ map: a }).toEqual(expect.objectContaining({ map: b }));
  expect(a).not.toEqual(b);
});
