import assert from 'node:assert';
import { inspect } from 'node:util';
import { computed, fixture, reactive, setMethodsContract, upTo, viaJSON } from '@relmap/test-kit';
import { ValueSet } from '@relmap/value-map';
import { Comp, TreeMap, TreeSet } from '../src/index.js';

setMethodsContract('TreeSet', TreeSet, (numbers) => numbers.toSorted());

it('gives items where a TreeMap gives entries', () => {
  const set = new TreeSet([30, 10, 20, 40, -0]);
  expect([
    set.popMin(),
    set.popMax(),
    set.min(),
    set.max(),
    set.floor(25),
    set.higher(20),
    set.getAtIndex(-2),
  ]).toEqual([0, 40, 10, 30, 20, 30, 20]);
  expect([...set.entries({ gt: 10, reversed: true })]).toEqual([
    [30, 30],
    [20, 20],
  ]);
  expect([new TreeSet([undefined]).min('none'), new TreeSet().min('none')]).toEqual([
    undefined,
    'none',
  ]);
});

it('keeps its order and its spelling in the result of a set method, whatever the other set', () => {
  const comp = Comp.invert(Comp.stringCaseInsensitiveComp());
  const set = new TreeSet(['Ash', 'Fern'], { comp });
  const items = ['oak', 'elm', 'fern'];
  for (const other of [
    new Set(items),
    new ValueSet(items),
    new TreeSet(items),
    new TreeSet(items, { comp }),
    new TreeMap(items.map((item) => [item, 1])),
  ]) {
    expect([...set.intersection(other)]).toEqual(['Fern']);
    expect([...set.union(other)]).toEqual(['oak', 'Fern', 'elm', 'Ash']);
  }
  const anyCase = new ValueSet(['FERN'], { key: (name) => name.toLowerCase() });
  expect(anyCase.isSubsetOf(new TreeSet(items))).toBe(true);
});

it('asks a larger set in the same order, and does not list it', () => {
  const comp = jest.fn((a, b) => a - b);
  const [few, many] = [[5], upTo(1000)].map((items) => new TreeSet(items, { comp }));
  comp.mockClear();
  expect([...few.intersection(many)]).toEqual([5]);
  expect(comp.mock.calls.length).toBeLessThan(20);
});

it('works when frozen, and takes the items of another whose fields are assigned to it', () => {
  const frozen = Object.freeze(new TreeSet([1], { comp: (a, b) => b - a }));
  expect([frozen.add(2).add(3).popMin(), frozen.size, [...frozen]]).toEqual([3, 2, [2, 1]]);
  expect([...Object.assign(frozen, new TreeSet([7, 8]))]).toEqual([8, 7]);
});

it('is at home in deep equality, Vue, console.log and JSON', () => {
  const set = new TreeSet([['NO', 'Oslo'], 'fern', 2, null]);
  assert.deepStrictEqual([fixture('TreeSet')].map(TreeSet.fromJSON), [set.clone()]);
  assert.notDeepStrictEqual(new TreeSet([[1]]), new TreeSet([[2]]));
  expect(new TreeSet(upTo(200))).toStrictEqual(new TreeSet(upTo(200).reverse()));
  expect(new TreeSet([1])).not.toEqual(new TreeSet([2]));
  expect(viaJSON(set)).toEqual(fixture('TreeSet'));
  expect(inspect(new TreeSet([[1], 2]))).toBe('TreeSet(2) { 2, [ 1 ] }');

  const watched = reactive(set);
  const seen = computed(() => watched.higher('fern'));
  expect([seen.value, watched.add('oak') && seen.value]).toEqual([['NO', 'Oslo'], 'oak']);
});
