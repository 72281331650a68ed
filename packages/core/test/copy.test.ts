import { copyContents, FAMILY } from '../src/index.js';

const copyDeeply = (part) => (Object(part) === part ? copyContents(part, copyDeeply) : part);

class Seat {
  row = [1];
}

it.each([
  [[1, [2]]],
  [{ a: [1] }],
  [JSON.parse('{ "__proto__": [1] }')],
  [new Seat()],
  [new Date(5)],
  [new Set([[1]])],
  [new Map([[[1], [2]]])],
  [new Uint8Array([1, 2])],
])('copies %p, and keeps its class', (value) => {
  const copy = copyDeeply(value);
  expect([copy === value, Object.getPrototypeOf(copy) === Object.getPrototypeOf(value)]).toEqual([
    false,
    true,
  ]);
  expect(copy).toEqual(value);
});

it('shares no memory with a Buffer, and no part that the caller copies', () => {
  const key = { bytes: Buffer.from([1]), list: [[1]] };
  const copy = copyDeeply(key);
  key.bytes[0] = key.list[0][0] = 9;
  expect([copy.bytes[0], copy.list]).toEqual([1, [[1]]]);
});

it('gives a plain object the usual prototype', () => {
  expect(copyDeeply(Object.assign(Object.create(null), { a: 1 }))).toStrictEqual({ a: 1 });
});

it('leaves a persistent collection as it is', () => {
  const persistent = Object.assign(new Seat(), { [FAMILY]: 'map' });
  expect(copyDeeply(persistent)).toBe(persistent);
});

it('lets the caller close a cycle', () => {
  const [known, cycle] = [new Map(), {}];
  cycle.self = cycle;
  const copy = copyContents(cycle, (part) => known.get(part), known);
  expect([copy === cycle, copy.self === copy]).toEqual([false, true]);
});
