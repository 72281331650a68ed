// Runs each cell of the manual's table of everyday operations.
import { readFileSync } from 'node:fs';
import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
import { IndexedMap } from '@relmap/indexed-map';
import { ResourceMap } from '@relmap/resource-map';
import { expect, it } from 'vitest';
import { COLLECTIONS } from './collections.js';

const [, , ...rows] = readFileSync('../../docs/operations.md', 'utf8')
  .match(/^\|.*/gm)
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('`', '')),
  );

function labelOf({ name, Kind }) {
  if (name === 'BiMap') return `BiMap, ${'empty' in Kind ? 'persistent' : 'mutable'}`;
  return name.includes('Table') ? 'Tables' : name;
}

const SUBJECTS = [
  ...COLLECTIONS.filter(({ name }) => !name.endsWith('IndexedMap')).map((each) => [
    labelOf(each),
    each.from([]),
  ]),
  ['IndexedMap', new IndexedMap(null, { id: (record) => record.id })],
  ['ImmutableIndexedMap', ImmutableIndexedMap.createContext({ id: (record) => record.id }).empty()],
  ['ResourceMap', new ResourceMap({ open: String })],
];

it.each(SUBJECTS)('is right about %s', async (label, empty) => {
  const [, size, add, get, miss, has, remove, yielded, passed] = rows.find(
    ([names]) => names === label || names.split(', ').includes(label),
  );
  let map = empty;
  const evaluate = (code, names) => {
    const scope = {
      map,
      k: 'key',
      c: 'column',
      v: 'value',
      r: { id: 'key', is: 'value' },
      ...names,
    };
    return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
  };
  const call = (member) => evaluate(`map.${member}`);
  async function change(member) {
    const result = await call(member);
    if ('context' in empty) map = result;
  }

  await change(add);
  expect([call(size), call(has)]).toEqual([1, true]);
  expect([!!get, !!yielded]).toEqual([/get/.test(get) || 'get' in map, Symbol.iterator in map]);
  if (get)
    expect(
      JSON.stringify(call(get), (_, part) => (part instanceof Set ? [...part] : part)),
    ).toContain('value');
  if (yielded) {
    const calls = [];
    map.forEach((...args) => void calls.push(args));
    expect([...map]).toEqual([evaluate(yielded)]);
    expect(calls).toEqual([evaluate(`[${passed}]`, { index: 0, halt: expect.any(Function) })]);
  }

  await change(remove);
  expect([call(size), call(has)]).toEqual([0, false]);
  if (get) expect(call(get)).toBe(evaluate(miss));
});
