import { expectError, reactive, storeContract } from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import { ArrayCollection, MultiValueMap, SetCollection } from '../src/index.js';

storeContract(
  'MultiValueMap',
  MultiValueMap,
  { byValue, inOrder },
  {
    options: ['keys', 'values'],
    calls: { set: 'ab', setAll: 'aB', delete: 'a', deleteValue: 'ab', hasValue: 'ab', count: 'a' },
    storedTwinOptions: { valueType: SetCollection },
    repeatsB: true,
    views: (map) => [map],
    has: (map, key, value) => map.hasValue(key, value),
    derive: (map) => [map.inverted().inverted()],
  },
);

it('refuses values together with valueType', () => {
  const options = { values: byValue(), valueType: SetCollection };
  expectError(
    () => new MultiValueMap(null, options),
    TypeError,
    'MultiValueMap: values excludes valueType',
  );
});

it('inverts arrays with their repeats, and still finds the former keys by value', () => {
  const inverted = new MultiValueMap([[[1], ['a', 'a']]], { keys: byValue() }).inverted().clone();
  expect([
    inverted.count('a'),
    inverted.deleteValue('a', [1]),
    inverted.hasValue('a', [1]),
  ]).toEqual([2, true, true]);
  expect(new MultiValueMap([[1, [[2]]]]).inverted({ keys: byValue() }).get([2])).toEqual([1]);
});

it.each([ArrayCollection, SetCollection])(
  'behind Vue, %p takes an object and its proxy as one',
  (valueType) => {
    const item = {};
    const map = reactive(new MultiValueMap(null, { valueType })).set('a', reactive(item));
    expect([map.deleteValue('a', item), map.size]).toEqual([true, 0]);
  },
);

it.each([ArrayCollection, SetCollection])(
  'a %p can be emptied while it is read, and has JSON',
  (valueType) => {
    const map = new MultiValueMap([['a', [1, 1, 2, 3]]], { valueType });
    expect(JSON.stringify([...map.values()])).toBe(JSON.stringify([map.get('a')]));
    for (const [key, values] of map.entries())
      for (const value of values) map.deleteValue(key, value);
    expect(map.size).toBe(0);
  },
);

it('keeps its valueType when it is inverted with only keys', () => {
  const map = new MultiValueMap([['a', [[1], [1]]]], { valueType: SetCollection });
  const keys = byValue();
  const inverted = [{ keys }, { keys, valueType: ArrayCollection }].map((options) =>
    map.inverted(options).get([1]),
  );
  expect(inverted).toEqual([['a'], ['a', 'a']]);
});

it('follows deleteValue exactly while a Collection is read, among repeats too', () => {
  const map = new MultiValueMap([['k', [...'ababc']]]);
  const [collection] = map.values();
  let seen = '';
  for (const value of collection) {
    if ((seen += value) !== 'ab') continue;
    for (const gone of 'ab') map.deleteValue('k', gone);
    map.setAll('k', 'de');
  }
  expect(seen).toBe('ababcde');
});
