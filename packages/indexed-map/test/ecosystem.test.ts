import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import {
  computed,
  effect,
  expectError,
  fixture,
  ITERATOR_PROTOTYPE,
  reactive,
  readonly,
  viaJSON,
} from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import { IndexedMap } from '../src/index.js';

const id = (user) => user.id;
const team = (user) => user.team;
const sample = () =>
  new IndexedMap(
    [
      { id: 1, team: 'dev' },
      { id: 2, team: 'ops' },
    ],
    { id },
  );

it('is deeply equal to a map with the same records, whatever its history and indexes', () => {
  const other = sample().put({ id: 3 });
  other.group(team);
  expect(other).not.toEqual(sample());
  other.delete(3);
  expect(other).toStrictEqual(sample());
  deepStrictEqual(other, sample());
  notDeepStrictEqual(other.put({ id: 2, team: 'art' }), sample());
});

it('iterates and calls back as a Map does', () => {
  const [users, visit] = [sample(), jest.fn()];
  for (const method of ['keys', 'values', 'entries', Symbol.iterator]) {
    expect(Object.prototype.isPrototypeOf.call(ITERATOR_PROTOTYPE, users[method]())).toBe(true);
    expect([...users[method]()]).toEqual([...new Map(users)[method]()]);
  }
  users.forEach(visit, 'self');
  expect([visit.mock.calls[1], visit.mock.contexts]).toEqual([
    [users.get(2), 2, users],
    ['self', 'self'],
  ]);
});

it('shows its records in console.log, and survives a cycle', () => {
  const users = new IndexedMap([{ id: 1 }], { id });
  expect(inspect(users)).toBe('IndexedMap(1) { 1 => { id: 1 } }');
  expect(inspect(users.put({ id: 2, users }), { depth: null })).toContain('[Circular]');
  expect(users[Symbol.for('relmap.dataType')]).toBe('IndexedMap');
});

it('loads the stored fixture, writes it the same, and refuses another shape', () => {
  const stored = fixture('IndexedMap');
  expect(IndexedMap.fromJSON(stored, { id })).toEqual(sample());
  expect(viaJSON(sample())).toEqual(stored);
  expectError(() => IndexedMap.fromJSON([], { id }), TypeError, 'IndexedMap: the JSON is not');
  expectError(
    () => IndexedMap.fromJSON({ ...stored, value: [{}] }, { id }),
    TypeError,
    'IndexedMap: entry 0',
  );
});

it.each([
  ['behind a Proxy', (map) => new Proxy(map, {})],
  ['when frozen', Object.freeze],
  ['behind Vue', reactive],
])('works %s, and takes the records of a map whose fields are assigned to it', (_, wrap) => {
  const users = wrap(sample());
  const byTeam = users.group(team);
  expect([users.put({ id: 3, team: 'dev' }).delete(2), byTeam.get('dev').size]).toEqual([true, 2]);
  Object.assign(users, sample());
  Object.assign(users, users);
  expect([users.size, byTeam.get('dev').size, [...byTeam.keys()]]).toEqual([2, 1, ['dev', 'ops']]);
});

it('serves as the base of a class with its indexes as fields', () => {
  class Users extends IndexedMap {
    byTeam = this.group(team);
    byId = this.unique(id);
    records = 'a name of its own';
  }
  const users = Object.assign(
    new Users(null, { id }),
    Object.assign(new Users(sample().values(), { id }), { records: 'theirs' }),
  );
  expect([users.put({ id: 3, team: 'ops' }).byTeam.get('ops').size, users.records]).toEqual([
    2,
    'theirs',
  ]);
});

describe.each([
  ['no store', undefined],
  ['byValue()', byValue()],
  ['inOrder()', inOrder()],
])('Vue, with %s,', (_, keys) => {
  const withIndexes = (users) => ({
    users,
    byTeam: users.group(team, { keys }),
    byEmail: users.unique((user) => user.email, { keys }),
    byTag: users.groupEach((user) => user.tags, { keys }),
  });
  const READS = [
    ({ users }) => users.size,
    ({ users }) => users.get(1)?.team,
    ({ byTeam }) => [...(byTeam.get('dev') ?? [])].map(id),
    ({ byEmail }) => byEmail.get('a')?.team,
    ({ byTag }) => byTag.get('x')?.size,
  ];

  it.each([
    ['a reactive map', () => withIndexes(reactive(sample()))],
    ['a map that became reactive with its indexes', () => reactive(withIndexes(sample()))],
  ])('tracks every index of %s', (_, create) => {
    const [state, plain] = [create(), withIndexes(sample())];
    const seen = READS.map((read) => computed(() => read(state)));
    for (const change of [
      () => {},
      ({ users }) => users.put({ id: 3, team: 'dev', email: 'a', tags: ['x'] }),
      ({ users }) => users.put({ ...users.get(3), team: 'ops' }),
      ({ users }) => users.put(Object.assign(users.get(1), { team: 'art', tags: ['x'] })),
      ({ users }) => users.putAll([Object.assign(users.get(2), { team: 'dev' }), users.get(1)]),
      ({ users }) => users.delete(3),
      ({ users, byTag }) => users.dropIndex(byTag),
      ({ users }) => users.clear(),
    ]) {
      [state, plain].forEach(change);
      expect(seen.map(({ value }) => value)).toEqual(READS.map((read) => read(plain)));
    }
  });

  it('takes a record and its proxy as one, through the map and through its proxy', () => {
    const { users, byTeam } = withIndexes(sample());
    reactive(users)
      .put(reactive(users).get(1))
      .putAll([reactive(users).get(2)]);
    expect([users.delete(1), users.delete(2), byTeam.size]).toEqual([true, true, 0]);
  });
});

it("takes back a record as the proxy that an index in Vue's own Map gave", () => {
  const keys = { createMap: () => reactive(new Map()), createSet: () => new Set() };
  const users = sample();
  const [byTeam, plain] = [users.group(team, { keys }), users.group(team)];
  const names = computed(() => Array.from(byTeam.get('dev') ?? [], (user) => user.name));
  const first = users.get(1);
  const [proxy] = byTeam.get('dev');
  expect([names.value, users.put(Object.assign(proxy, { name: 'ada' })) && names.value]).toEqual([
    [undefined],
    ['ada'],
  ]);
  users.unique(team);
  expect(() => users.putAll([first, { id: 3, team: 'dev' }])).toThrow('both have the key');
  expect(names.value).toEqual(['ada']);
  users.delete(1);
  expect([names.value, plain.has('dev')]).toEqual([[], false]);
});

it('takes an object and its proxy as one id or key behind Vue', () => {
  const [red, blue] = [{}, {}];
  const map = reactive(new IndexedMap(null, { id: (item) => item.colour }));
  const indexes = [
    map.unique((item) => item.colour),
    map.group((item) => item.colour),
    map.groupEach((item) => item.tags),
  ];
  map.put({ colour: red, tags: [red] });
  const item = map.put({ ...map.get(red) }).get(red);
  map.put(Object.assign(item, { tags: [...item.tags, blue] }));
  expect([map.size, ...indexes.map((index) => index.has(red) && index.size)]).toEqual([1, 1, 1, 2]);
  expect([map.delete([...map.keys()][0]), ...indexes.map((index) => index.size)]).toEqual([
    true,
    0,
    0,
    0,
  ]);
});

it('keeps its records when those that are assigned to it conflict', () => {
  const users = sample();
  const byTeam = users.unique(team);
  expect(() => Object.assign(users, sample().put({ id: 3, team: 'dev' }))).toThrow(
    'both have the key',
  );
  expect([users, byTeam.size]).toEqual([sample(), 2]);
});

it('does not wake an effect that puts a record when another is put', () => {
  const users = reactive(sample());
  const run = jest.fn(() => users.put({ id: 7 }));
  effect(run);
  users.put({ id: 8 });
  expect(run).toHaveBeenCalledTimes(1);
});

it("lets nothing change through Vue's readonly", () => {
  const users = sample();
  for (const method of [
    'put',
    'putAll',
    'delete',
    'clear',
    'unique',
    'group',
    'groupEach',
    'dropIndex',
  ])
    expectError(
      () => readonly(users)[method](method === 'putAll' ? [] : id),
      TypeError,
      'IndexedMap: it is readonly',
    );
  expect(readonly(users).get(1).team).toBe('dev');
});
