import { boom, expectError, once, upTo, withFullMapAt } from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import { byValue, KEY } from '@relmap/value-map';
import { ConflictError, IndexedMap } from '../src/index.js';

const id = (user) => user.id;

function setUp() {
  const ada = { id: 1, email: 'ada@x', team: 'dev', tags: ['a', 'b'] };
  const bo = { id: 2, email: 'bo@x', team: 'dev', tags: ['b'] };
  const users = new IndexedMap([ada, bo], { id });
  const byTeam = users.group((user) => user.team);
  const byTag = users.groupEach((user) => user.tags);
  const byEmail = users.unique((user) => user.email, { name: 'email' });
  const shown = () =>
    JSON.stringify([users, byEmail, byTeam, byTag], (_, part) =>
      part instanceof Map || part instanceof Set ? [...part] : part,
    );
  return { ada, bo, users, byEmail, byTeam, byTag, shown };
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

describe('records', () => {
  it('keep the place of their id, and a later one replaces an earlier', () => {
    const users = new IndexedMap(once([{ id: 2 }, { id: 1 }, { id: 2, late: true }]), { id });
    expect(users.put({ id: 1, late: true })).toBe(users);
    expect([...users]).toEqual([2, 1].map((n) => [n, { id: n, late: true }]));
    expect([[...users.keys()], users.has(1), users.has(3), users.get(3)]).toEqual([
      [2, 1],
      true,
      false,
      undefined,
    ]);
  });

  it('may be any value but undefined', () => {
    const values = [null, 0, NaN, '', false, Symbol('s')];
    const map = new IndexedMap(values, { id: (value) => value });
    const byType = map.group((value) => typeof value);
    expect([[...map.putAll(values).values()], [...byType.get('number')]]).toEqual([
      values,
      [0, NaN],
    ]);
    expect([values.every((value) => map.delete(value)), byType.size]).toEqual([true, 0]);
  });

  it('come from a view of the map itself', () => {
    const { users, byTeam, shown } = setUp();
    const before = shown();
    expect(users.putAll(users.values()).putAll(byTeam.get('dev'))).toBe(users);
    expect(shown()).toBe(before);
  });

  it('can be changed and removed in a loop over an index', () => {
    const { users, byTeam, byEmail } = setUp();
    for (const user of byTeam.get('dev')) users.put({ ...user, team: 'ops' });
    expect([...byTeam.keys()]).toEqual(['ops']);
    for (const user of byEmail.values()) users.delete(user.id);
    expect([users.size, byTeam.size]).toEqual([0, 0]);
  });

  it('keep their own keys after a batch that both replaces and adds', () => {
    const map = new IndexedMap(['a1', 'b1', 'c1'], { id: (text) => text[0] });
    const index = map.unique(String);
    ['b', 'c'].forEach((id) => map.delete(id));
    map.putAll(['a2', 'd1']).put('e1').put('d2');
    expect([...index.keys()]).toEqual(['a2', 'e1', 'd2']);
  });

  it('reuse the rows of deleted ones, and an empty map gives them back', () => {
    const users = new IndexedMap(upTo(3), { id: Number });
    const { storedKeys } = users['relmap.table'];
    for (let n = 3; n < 100; n++) users.put(n).delete(n - 3);
    expect(storedKeys.records).toHaveLength(4);
    for (const n of users.keys()) users.delete(n);
    expect(storedKeys.records).toHaveLength(0);
  });
});

describe('an index', () => {
  it('leaves out undefined, and takes null for a key', () => {
    const { users, byEmail, byTeam, byTag } = setUp();
    users.putAll([
      { id: 1 },
      { id: 2, tags: null },
      { id: 3, email: null, team: null, tags: [null, undefined] },
    ]);
    expect([byEmail, byTeam, byTag].map((index) => [...index.keys()])).toEqual([
      [null],
      [null],
      [null],
    ]);
  });

  it('keeps a group live while it has a record', () => {
    const { ada, users, byTag } = setUp();
    const group = byTag.get('a');
    users.put({ ...ada, email: 'new' });
    expect([byTag.get('a') === group, [...group][0].email]).toEqual([true, 'new']);
  });

  it('has its own copy of a list, and takes any iterable', () => {
    const { ada, users, byTag } = setUp();
    ada.tags.splice(0, 1, 'c');
    users.put(ada).put({ id: 2, tags: once(['d', 'd']) });
    expect([...byTag].map(([tag, all]) => tag + all.size)).toEqual(['b1', 'c1', 'd1']);
  });

  it('is not written to when its key and record stay', () => {
    const writes = [];
    const spied = (target) => {
      for (const name of ['set', 'add', 'delete']) {
        const write = target[name]?.bind(target);
        if (write) target[name] = (...args) => (writes.push(name), write(...args));
      }
      return target;
    };
    const keys = { ...byValue(), createMap: () => spied(byValue().createMap()) };
    const options = { keys, sets: { createSet: () => spied(new Set()) } };
    const { ada, users, byTeam } = setUp();
    users.unique((user) => [user.email], options);
    users.group((user) => [user.email], options);
    users.groupEach((user) => user.tags.map((tag) => [tag]), options);
    writes.length = 0;
    users.put(Object.assign(ada, { team: 'ops' })).putAll([ada]);
    expect([writes, byTeam.has('ops')]).toEqual([[], true]);
  });

  it('has the ranges and ranks of its store', () => {
    const { users } = setUp();
    const byName = users.unique((user) => [user.team, user.email], { keys: inOrder() });
    users.put({ id: 3, team: 'art', email: 'cy@x' });
    expect([byName.rank(['dev']), [...byName.values({ prefix: ['dev'] })].map(id)]).toEqual([
      1,
      [1, 2],
    ]);
  });

  it('is left alone once it is dropped', () => {
    const { users, byTeam, byEmail } = setUp();
    expect([users.dropIndex(byTeam), users.dropIndex(byTeam), users.dropIndex(new Map())]).toEqual([
      true,
      false,
      false,
    ]);
    users.put({ id: 1, team: 'ops' });
    expect([byTeam.size, [...byEmail.keys()]]).toEqual([0, ['bo@x']]);
  });

  it('still lets a record go whose key was edited', () => {
    const { ada, users } = setUp();
    users.groupEach((user) => [user.tags], { keys: inOrder() });
    ada.tags[0] = Symbol('no place');
    expect([users.delete(1), users.size]).toEqual([true, 1]);
  });
});

describe('a conflict', () => {
  it('names the index, the key and both records, and changes nothing', () => {
    const { ada, users, shown } = setUp();
    const [before, record] = [shown(), { id: 2, email: 'ada@x', team: 'ops', tags: ['z'] }];
    const error = thrownBy(() => users.put(record));
    expect([error instanceof ConflictError, error.holder === ada, error.record === record]).toEqual(
      [true, true, true],
    );
    expect(error).toMatchObject({
      name: 'ConflictError',
      index: 'email',
      key: 'ada@x',
      message:
        'IndexedMap: the records 1 and 2 both have the key "ada@x" in the unique index email',
    });
    expect(shown()).toBe(before);
  });

  it('blames the record that moves, wherever it stands in a batch', () => {
    const { ada, bo, users } = setUp();
    const moved = { ...bo, email: 'ada@x' };
    for (const batch of [
      [moved, ada],
      [ada, moved],
    ])
      expect(thrownBy(() => users.putAll(batch))).toMatchObject({ holder: ada, record: moved });
  });

  it('among the records that are there adds no index', () => {
    const { users } = setUp();
    expect(thrownBy(() => users.unique((user) => [user.team], { keys: byValue() }))).toMatchObject({
      index: undefined,
      message: expect.stringMatching(/the key \["dev"] in the unique index .*user\.team/s),
    });
    expect(() => users.unique(() => [1n], { keys: byValue() })).toThrow('the key [1] in');
    expect(() => users.unique(() => 1n)).toThrow('the key 1 in');
    expect(users.put({ id: 3, team: 'dev' }).size).toBe(3);
  });

  it('after a change in place leaves the indexes as they were, and the record can still go', () => {
    const { bo, users, byEmail, byTeam } = setUp();
    expect(() => users.put(Object.assign(bo, { email: 'ada@x', team: 'ops' }))).toThrow(
      ConflictError,
    );
    expect([byEmail.get('bo@x'), byTeam.has('ops')]).toEqual([bo, false]);
    users.delete(2);
    expect([[...byEmail.keys()], byTeam.get('dev').size]).toEqual([['ada@x'], 1]);
  });
});

describe('bad input', () => {
  it.each([
    [undefined, 'a record has no id'],
    [{ email: 'x' }, 'a record has no id'],
    [{ id: [3] }, 'an array is found only with { ids: byValue() }'],
    [{ id: 3, email: ['x'] }, 'an array is found only with { keys: byValue() }'],
    [{ id: 3, team: ['x'] }, 'an array is found only with { keys: byValue() }'],
    [{ id: 3, tags: [['x']] }, 'an array is found only with { keys: byValue() }'],
    [{ id: 3, tags: 'abc' }, 'groupEach needs a list of keys'],
    [{ id: 3, tags: 5 }, 'groupEach needs a list of keys'],
  ])('%j is refused, with its position in a batch', (record, reason) => {
    const { users, shown } = setUp();
    const before = shown();
    expectError(() => users.put(record), TypeError, `IndexedMap: ${reason}`);
    expectError(
      () => users.putAll([{ id: 4 }, record]),
      TypeError,
      `IndexedMap: entry 1: ${reason}`,
    );
    expect(shown()).toBe(before);
  });

  it.each([
    [() => new IndexedMap([]), 'the option id is not a function'],
    [() => new IndexedMap([], { id: 'id' }), 'the option id is not a function'],
    [() => new IndexedMap([], { id, ids: byValue }), 'ids is not a KeyStore'],
    [() => new IndexedMap({ id: 1 }, { id }), 'the source is not iterable'],
    [(users) => users.putAll({ id: 1 }), 'the source is not iterable'],
    [(users) => users.unique('email'), 'the callback is not a function'],
    [(users) => users.group(id, { where: true }), 'where is not a function'],
    [(users) => users.group(id, { keys: byValue }), 'keys is not a KeyStore'],
    [(users) => users.group(id, { sets: Set }), 'sets is not a KeyStore'],
    [
      (users) => users.group(id, { sets: byValue() }),
      'sets is not a KeyStore that compares by identity',
    ],
    [
      (users) => users.groupEach(id, { sets: inOrder() }),
      'sets is not a KeyStore that compares by identity',
    ],
    [
      (users) => users.group(id, byValue()),
      'the option createMap is not keys or where or name or sets',
    ],
    [(users) => users.forEach({}), 'the callback is not a function'],
  ])('gets a TypeError: %s', (call, reason) => {
    expectError(() => call(new IndexedMap(null, { id })), TypeError, `IndexedMap: ${reason}`);
  });

  it('does not include wider options, nor later changes to them', () => {
    const options = { id, label: 'users', where: Boolean };
    const users = new IndexedMap([{ id: 1 }], options);
    const index = users.unique(id, options);
    Object.assign(options, { id: null, where: () => false });
    expect([users.put({ id: 2 }).size, index.size]).toEqual([2, 2]);
  });

  it("includes a key that an index's order cannot place", () => {
    const { users, shown } = setUp();
    users.group((user) => user.team, { keys: inOrder() });
    const before = shown();
    expectError(
      () => users.put({ id: 1, email: 'new', team: Symbol('s') }),
      TypeError,
      'cannot order the key',
    );
    expect(shown()).toBe(before);
  });
});

it('undoes the rest when a store fails on one key every time', () => {
  const { users, shown } = setUp();
  const createMap = () => {
    const refuse = () => {
      throw new RangeError('never');
    };
    return Object.assign(new Map(), { set: refuse, delete: refuse });
  };
  users.unique((user) => user.badge, { keys: { createMap, createSet: () => new Set() } });
  const before = shown();
  expect(() => users.put({ id: 1, email: 'new', badge: 7 })).toThrow('never');
  expect(shown()).toBe(before);
});

it.each([1, 2, 3, 4, 5])('changes nothing when the Map of write %i is full', (nth) => {
  const { users, shown } = setUp();
  const before = shown();
  const put = () => users.put({ id: 3, email: 'cy@x', team: 'ops', tags: ['z'] });
  expect(() => withFullMapAt(nth, put)).toThrow(RangeError);
  expect(shown()).toBe(before);
});

it.each([
  (users) => users.put({ id: 9 }),
  (users) => users.putAll([]),
  (users) => users.delete(1),
  (users) => users.clear(),
  (users) => users.group(id),
  (users) => users.dropIndex(new Map()),
])('lets an index function read the map, but not call %s', (intrude) => {
  const { users, shown } = setUp();
  const byBoss = users.group((user) =>
    user.intrudes ? intrude(users) : users.get(user.boss)?.email,
  );
  users.put({ id: 3, boss: 1 });
  const before = shown();
  for (const call of [
    () => users.put({ id: 4, intrudes: true }),
    () => users.unique(() => intrude(users)),
  ])
    expectError(call, TypeError, 'IndexedMap: it cannot change inside another change');
  expect([shown(), [...byBoss.keys()]]).toEqual([before, ['ada@x']]);
});

it('remembers one of two equal keys, however often a record is put', () => {
  let reads = 0;
  const posts = new IndexedMap(null, { id });
  posts.groupEach(() => [{ [KEY]: () => (reads++, 'news') }], { keys: byValue() });
  const readsInPuts = upTo(20).map(() => {
    reads = 0;
    posts.put({ id: 1 });
    return reads;
  });
  expect(readsInPuts.at(-1)).toBe(readsInPuts[1]);
});

it('keeps its order when a store fails in the middle of clear', () => {
  const { users, shown } = setUp();
  users.group(id).clear = boom;
  const before = shown();
  expect(() => users.clear()).toThrow('boom');
  expect(shown()).toBe(before);
});

it('renews the copy that a deep store holds, and refuses a group that would copy', () => {
  const copying = (target, write) =>
    Object.assign(target, {
      [write]: (...args) =>
        Object.getPrototypeOf(target)[write].call(target, ...args.with(-1, { ...args.at(-1) })),
    });
  const deep = {
    createMap: () => copying(new Map(), 'set'),
    createSet: () => copying(new Set(), 'add'),
  };
  const { ada, users } = setUp();
  const copies = users.unique(id, { keys: deep });
  expect(users.put(Object.assign(ada, { team: 'ops' })) && copies.get(1).team).toBe('ops');
  expectError(
    () => users.group(id, { sets: deep }),
    TypeError,
    'IndexedMap: a deep key store copied the item',
  );
});
