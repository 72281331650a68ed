// A record under two ids, a store that fails during an undo, and a map that has been much larger.
import { expectError, reactive, upTo } from '@relmap/test-kit';
import { byValue } from '@relmap/value-map';
import { IndexedMap } from '../src/index.js';

const id = (record) => record.id;
const INDEXES = {
  group: (map, options) => map.group((record) => record.team, options),
  groupEach: (map, options) => map.groupEach((record) => [record.team, 'all'], options),
  unique: (map, options) => map.unique((record) => record.name, options),
};

describe.each([
  ['no store', undefined, (map) => map],
  ['a store', { keys: byValue() }, (map) => map],
  ['Vue', undefined, reactive],
])('a record whose id has changed, with %s', (_, options, wrap) => {
  describe.each(Object.entries(INDEXES))('and a %s index', (name, addIndex) => {
    const start = () => {
      const record = { id: 'tmp', name: 'ada', team: 'dev' };
      const map = wrap(new IndexedMap([record, { id: 's2', name: 'bo', team: 'dev' }], { id }));
      const index = addIndex(map, options);
      const filed = () =>
        (name === 'unique' ? [...index.values()] : [...index.get('dev')])
          .map((each) => each.name)
          .sort();
      return { record, map, filed };
    };

    it.each(['s1', 's2'])('is refused as %s until the old id is deleted', (newId) => {
      const { record, map, filed } = start();
      record.id = newId;
      for (const put of [() => map.put(record), () => map.putAll([record])]) {
        expectError(put, TypeError, 'Delete the old id first');
        expect([[...map.keys()], filed()]).toEqual([
          ['tmp', 's2'],
          ['ada', 'bo'],
        ]);
      }
      map.delete('tmp');
      map.put(record);
      expect(filed()).toEqual(newId === 's1' ? ['ada', 'bo'] : ['ada']);
    });
  });
});

it('takes a record under two ids while it has no index, and then refuses a group', () => {
  const record = { id: 1, team: 'dev' };
  const map = new IndexedMap([record], { id }).put(Object.assign(record, { id: 2 }));
  expectError(() => INDEXES.group(map), TypeError, 'Delete the old id first');
  map.delete(1);
  expect([...INDEXES.group(map).get('dev')]).toEqual([record]);
});

it('files a record once under keys that the store takes for one', () => {
  const map = new IndexedMap([{ id: 1, tags: ['a', 'A'] }], { id });
  const byTag = map.groupEach((record) => record.tags, {
    keys: byValue({ key: (tag) => tag.toLowerCase() }),
  });
  const next = { id: 1, tags: ['A', 'a'] };
  map.put(next);
  expect([byTag.size, [...byTag.get('a')]]).toEqual([1, [next]]);
});

it('reads each of many repeated keys a few times', () => {
  const key = jest.fn((tag) => tag.toLowerCase());
  const map = new IndexedMap([], { id });
  map.groupEach((record) => record.tags, { keys: byValue({ key }) });
  map.put({ id: 1, tags: upTo(200).flatMap((n) => [`w${n}`, `W${n}`]) });
  expect(key.mock.calls.length).toBeLessThan(10 * 400);
});

describe('a store that fails while a conflict is undone', () => {
  function start(failures) {
    const store = { failures };
    class Failing extends Map {
      delete(key) {
        if (store.failures-- > 0) throw new Error('offline');
        return super.delete(key);
      }
    }
    const ids = { createMap: () => new Failing(), createSet: () => new Set() };
    const map = new IndexedMap([{ id: 1, name: 'ada' }], { id, ids });
    const byName = map.unique((record) => record.name, { keys: ids });
    expect(() =>
      map.putAll([
        { id: 2, name: 'bo' },
        { id: 3, name: 'ada' },
      ]),
    ).toThrow('both have');
    return { store, map, byName };
  }

  it('leaves no trace if it fails once', () => {
    const { map, byName } = start(1);
    expect([[...map.keys()], [...byName.keys()]]).toEqual([[1], ['ada']]);
  });

  it('stops further changes until it works again', () => {
    const { store, map, byName } = start(Infinity);
    expectError(() => map.put({ id: 4, name: 'bo' }), TypeError, 'fails to undo an earlier change');
    store.failures = 0;
    map.put({ id: 4, name: 'bo' });
    expect([[...map.keys()], [...byName.values()].map(id)]).toEqual([
      [1, 4],
      [1, 4],
    ]);
  });

  it('does not stop clear', () => {
    const { map } = start(Infinity);
    map.clear();
    expect([...map.put({ id: 4, name: 'bo' }).keys()]).toEqual([4]);
  });
});

describe('a map that loses most of its records', () => {
  const records = upTo(1000).map((n) => ({ id: n, name: `n${n}`, team: n % 3 }));

  it('keeps its indexes right', () => {
    const map = new IndexedMap(records, { id });
    const [byName, byTeam] = [INDEXES.unique(map), INDEXES.group(map)];
    for (const record of records) if (record.id % 300 !== 7) map.delete(record.id);
    map.put({ id: 307, name: 'moved', team: 0 }).put({ id: 1, name: 'new', team: 0 }).delete(607);
    expect([...byName.keys()]).toEqual(['n7', 'n907', 'moved', 'new']);
    expect(Array.from(byTeam, ([team, group]) => [team, [...group].map(id)])).toEqual([
      [1, [7, 907]],
      [0, [307, 1]],
    ]);
  });

  it('still finds ids that are objects, behind Vue', () => {
    const map = reactive(new IndexedMap(records, { id: (record) => record }));
    expect([records.every((record) => map.delete(record)), map.size]).toEqual([true, 0]);
  });

  it('still lists a record whose id has been edited', () => {
    const dated = upTo(100).map((n) => ({ id: new Date(n) }));
    const map = new IndexedMap(dated, { id, ids: byValue() });
    dated[99].id.setTime(-1);
    for (const record of dated.slice(0, 99)) map.delete(record.id);
    expect([...map.unique(() => 'only').values()]).toEqual([dated[99]]);
  });

  it('still deletes when its store takes no more keys', () => {
    let isFull = false;
    class Limited extends Map {
      set(key, value) {
        if (isFull) throw new RangeError('full');
        return super.set(key, value);
      }
    }
    const map = new IndexedMap(records, {
      id,
      ids: { createMap: () => new Limited(), createSet: () => new Set() },
    });
    const byName = INDEXES.unique(map);
    isFull = true;
    for (const record of records.slice(1)) map.delete(record.id);
    expect([...byName.keys()]).toEqual(['n0']);
  });
});
