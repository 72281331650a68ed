import { HashMap } from '@relmap/hash-map';
import { upTo } from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import { byValue, KEY } from '@relmap/value-map';
import { ResourceMap } from '../src/index.js';

class Point {
  x = 0;
  [KEY]() {
    return ['Point', this.x];
  }
}

class User {
  x = 0;
}

const field = (make, options) => ({
  make,
  options,
  write: (key, x) => (key.x = x),
  read: (key) => key.x,
});

const KEYS = {
  'an object': field(() => ({ fixed: [HashMap.of([1, 2]), /by identity/] })),
  'an object in a cycle': field(() => ((key) => Object.assign(key, { key }))({})),
  'an instance with KEY': field(() => new Point()),
  'an instance under a key function': field(() => new User(), { key: (user) => user.x }),
  'a tuple': { make: () => [[0]], write: (key, x) => (key[0][0] = x), read: (key) => key[0][0] },
  'a Date': { make: () => new Date(0), write: (key, x) => key.setTime(x), read: Number },
  'a Buffer': {
    make: () => Buffer.alloc(1),
    write: (key, x) => key.fill(x),
    read: (key) => key.readUInt8(),
  },
  'a Set': {
    make: () => new Set(),
    write: (key, x) => (key.clear(), key.add(x)),
    read: (key) => [...key][0],
  },
  'a Map': {
    make: () => new Map(),
    write: (key, x) => key.set('x', x),
    read: (key) => key.get('x'),
  },
};

describe.each([0, Infinity])('with idleMs %p', (idleMs) => {
  it.each(Object.entries(KEYS))(
    'a caller may reuse %s',
    async (_, { make, options, write, read }) => {
      const log = [];
      const map = new ResourceMap({
        keys: byValue(options),
        idleMs,
        open: (key) => read(key),
        close: (value, key) => (log.push([value, read(key)]), new Promise(setImmediate)),
      });
      const key = make();
      const values = [];
      for (const x of [0, 1, 0, 1]) {
        write(key, x);
        const lease = await map.acquire(key);
        values.push(lease.value);
        lease.release();
      }
      write(key, 7);
      expect([values, Array.from(map.keys(), read)]).toEqual([[0, 1, 0, 1], idleMs ? [0, 1] : []]);
      await map.dispose();
      expect(log).toEqual((idleMs ? [0, 1] : [0, 1, 0, 1]).map((x) => [x, x]));
    },
  );

  it('leases nothing closed, and ends empty, when a key that cannot be copied is reused', async () => {
    class Hidden {
      #x = 0;
      write(x) {
        this.#x = x;
        return this;
      }
      [KEY]() {
        if (this.#x < 0) throw new Error('spoilt');
        return this.#x;
      }
    }
    const all = [];
    const map = new ResourceMap({
      keys: byValue(),
      idleMs,
      open: (key) => all[all.push({ x: key[KEY](), closes: 0 }) - 1],
      close: (value) => (value.closes++, new Promise(setImmediate)),
    });
    const key = new Hidden();
    for (const x of [0, 1, 0, 1]) {
      const lease = await map.acquire(key.write(x));
      expect(lease.value).toEqual({ x, closes: 0 });
      lease.release();
    }
    key.write(-1);
    await map.dispose();
    expect([map.size, all.filter(({ closes }) => closes !== 1)]).toEqual([0, []]);
  });
});

it('gives open, close and keys() the very key of the caller, while that is unchanged', async () => {
  const [open, close, key] = [jest.fn(), jest.fn(), { room: 1 }];
  for (const keys of [
    undefined,
    byValue(),
    { createMap: () => new Map(), createSet: () => new Set() },
  ]) {
    const map = new ResourceMap({ open, close, keys });
    const lease = await map.acquire(key);
    const [listed] = map.keys();
    lease.release();
    expect(
      [open.mock.lastCall[0], close.mock.lastCall[1], listed].map((each) => each === key),
    ).toEqual([true, true, true]);
  }
});

it('gives each open and its close the key of the caller who caused it', async () => {
  const closed = [];
  const map = new ResourceMap({
    keys: byValue({ key: (user) => user.id }),
    open: (user) => user.token,
    close: (token, user) => closed.push(token + user.token),
  });
  const first = await map.acquire({ id: 1, token: 'a' });
  map.invalidate({ id: 1 });
  for (const token of 'bc') (await map.acquire({ id: 1, token })).release();
  first.release();
  expect(closed).toEqual(['bb', 'cc', 'aa']);
});

describe('a key that links to a large graph', () => {
  const byName = (a, b) => a.team.name.localeCompare(b.team.name) || a.id - b.id;

  it.each([
    ['a key function', byValue({ key: (user) => [user.team.name, user.id] }), (user) => user],
    ['a comparator', inOrder({ comp: byName }), (user) => user],
    [
      'a key function of a tuple',
      byValue({ key: ([user]) => [user.team.name, user.id] }),
      (user) => [user, user.team.members],
    ],
  ])('is copied in constant time under %s', async (_, keys, keyOf) => {
    let reads = 0;
    const team = { name: 'dev', members: [] };
    team.members = upTo(500).map((id) => ({
      id,
      team,
      get email() {
        return reads++;
      },
    }));
    const map = new ResourceMap({ keys, open: Boolean, idleMs: Infinity });
    for (const user of team.members) (await map.acquire(keyOf(user))).release();
    expect(reads).toBeLessThanOrEqual(2 * 500);
    team.name = 'ops';
    expect(map.has(keyOf({ id: 7, team: { name: 'dev' } }))).toBe(true);
  });

  it('is copied whole if the store reads it all', async () => {
    const key = { rows: [upTo(5000)] };
    const map = new ResourceMap({ keys: byValue(), open: Boolean, idleMs: Infinity });
    (await map.acquire(key)).release();
    key.rows[0].fill(0);
    expect(map.has({ rows: [upTo(5000)] })).toBe(true);
  });
});

it('gives close the whole of a small key that was reused, also what the store does not read', async () => {
  const closed = [];
  const map = new ResourceMap({
    keys: byValue({ key: ({ host }) => host }),
    idleMs: Infinity,
    open: Boolean,
    close: (_, { host, auth }) => closed.push(host + auth.token),
  });
  const key = { host: '', auth: { token: '' } };
  for (const name of 'ab') {
    key.host = key.auth.token = name;
    (await map.acquire(key)).release();
  }
  await map.dispose();
  expect(closed).toEqual(['aa', 'bb']);
});
