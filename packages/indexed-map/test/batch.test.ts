import { expectError, once, upTo } from '@relmap/test-kit';
import { IndexedMap } from '../src/index.js';

const id = (user) => user.id;

function sample() {
  const rows = ['ada', 'bo', 'cy'].map((name, at) => ({ id: at + 1, name, team: 'dev' }));
  const users = new IndexedMap(rows, { id });
  const [byName, byTeam] = [users.unique((user) => user.name), users.group((user) => user.team)];
  const order = () => [[...users.keys()], [...byName.keys()], [...byTeam.get('dev')].map(id)];
  return { users, order };
}

describe('update', () => {
  it('puts the result, and says whether the id was there', () => {
    const { users, order } = sample();
    const rename = jest.fn((user) => ({ ...user, name: 'al' }));
    expect([users.update(1, rename), users.update(9, rename), rename.mock.calls.length]).toEqual([
      true,
      false,
      1,
    ]);
    expect(order()[1]).toEqual(['bo', 'cy', 'al']);
  });

  it.each([
    [(user) => ({ ...user, id: 2 }), "update cannot change a record's id"],
    [(user) => ({ ...user, id: 9 }), "update cannot change a record's id"],
    [() => undefined, 'callback returned no record'],
    [(user) => ({ ...user, name: 'bo' }), 'both have the key'],
    [{ name: 'al' }, 'the callback is not a function'],
  ])('changes nothing for a bad change (%#)', (change, message) => {
    const { users, order } = sample();
    expect(() => users.update(1, change)).toThrow(message);
    expect(order()).toEqual(sample().order());
  });

  it('refuses a change from inside its callback', () => {
    const { users } = sample();
    expectError(() => users.update(1, () => users.delete(1)), TypeError, 'inside another change');
  });
});

describe('batch', () => {
  it('puts an id that is in both lists, ignores an absent one, and lets the last record win', () => {
    const { users, order } = sample();
    const put = once([
      { id: 2, name: 'x' },
      { id: 2, name: 'ada', team: 'dev' },
    ]);
    expect(users.batch({ put, delete: once([1, 1, 2, 9]) })).toBe(users);
    expect(order()).toEqual([
      [2, 3],
      ['ada', 'cy'],
      [3, 2],
    ]);
  });

  it('leaves even the order as it was after a refusal', () => {
    const { users, order } = sample();
    expect(() =>
      users.batch({
        put: [
          { id: 4, name: 'ada' },
          { id: 5, name: 'cy' },
        ],
        delete: [1, 2],
      }),
    ).toThrow('both have the key');
    expect(order()).toEqual(sample().order());
  });

  it('takes views of the map itself', () => {
    const { users } = sample();
    expect(users.batch({ put: users.values(), delete: users.keys() }).size).toBe(3);
    expect(users.batch({ delete: users.keys() }).size).toBe(0);
  });

  it.each([
    [undefined, 'batch needs { put, delete }'],
    [[{ id: 4 }], 'the option 0 is not put or delete'],
    [{ remove: [1] }, 'the option remove is not put or delete'],
    [{ delete: '12' }, 'delete needs a list of ids'],
    [{ delete: 1 }, 'the source is not iterable'],
    [{ put: [{ id: 4 }, {}], delete: [1] }, 'entry 1: a record has no id'],
  ])('refuses %j', (changes, message) => {
    const { users } = sample();
    expectError(() => users.batch(changes), TypeError, `IndexedMap: ${message}`);
    expect(users.size).toBe(3);
  });

  it('gives back the memory of the records that it deletes', () => {
    const users = new IndexedMap(upTo(1000), { id: Number }).batch({ delete: upTo(990) });
    expect(users['relmap.table'].storedKeys.records).toEqual(upTo(1000).slice(990));
  });
});
