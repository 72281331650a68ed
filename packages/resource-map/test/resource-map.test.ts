import { getEventListeners, once } from 'node:events';
import { connect, createServer } from 'node:net';
import { inspect } from 'node:util';
import { computed, expectError, reactive } from '@relmap/test-kit';
import { byValue } from '@relmap/value-map';
import { ResourceMap } from '../src/index.js';

const open = (key) => `value of ${key}`;

it('shares, ends and reopens real sockets, and forgets a refused connection', async () => {
  const served = [];
  const server = createServer((socket) => served.push(once(socket.pipe(socket), 'close')));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const sockets = new ResourceMap({
    async open(_name, signal) {
      const socket = connect({ port, host: '127.0.0.1', signal });
      await once(socket, 'connect');
      return socket;
    },
    close: (socket) => once(socket.resume().end(), 'close'),
  });

  const [a, b] = await Promise.all([sockets.acquire('echo'), sockets.acquire('echo')]);
  a.release();
  b.value.write('tide');
  expect([String(await once(a.value, 'data')), served.length]).toEqual(['tide', 1]);
  b.release();

  const again = await sockets.acquire('echo');
  expect([a.value.closed, again.value.closed]).toEqual([true, false]);
  again.value.write('ebb');
  await once(again.value, 'data');
  const stopped = once(server.close(), 'close');
  await expect(sockets.acquire('other')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
  expect([sockets.has('other'), sockets.size]).toEqual([false, 1]);

  await sockets.dispose();
  await Promise.all([stopped, ...served]);
  expect([again.value.closed, served.length]).toEqual([true, 2]);
});

it('compares keys by its store, and calls its options with their this', async () => {
  const options = {
    keys: byValue(),
    closed: [],
    open() {
      return this.closed;
    },
    close(_value, key) {
      this.closed.push(key);
    },
  };
  const map = reactive(new ResourceMap(options));
  const leases = await Promise.all([map.acquire([1]), map.acquire([1])]);
  expect([map.size, map.count([1])]).toEqual([1, 2]);
  for (const lease of leases) lease[Symbol.dispose]();
  expect([options.closed, map.size]).toEqual([[[1]], 0]);
});

it('makes a close that acquires its own key wait for itself', async () => {
  const log = [];
  let again;
  const map = new ResourceMap({
    open: () => log.push('open'),
    async close() {
      again ??= map.acquire('k');
      await new Promise(setImmediate);
      log.push('closed');
    },
  });
  (await map.acquire('k')).release();
  await again;
  expect(log).toEqual(['open', 'closed', 'open']);
});

it('leaves no listener on a signal, and opens nothing for one that has aborted', async () => {
  const map = new ResourceMap({ open });
  const { signal } = new AbortController();
  await map.acquire('k', { signal });
  await expect(map.acquire('other', { signal: AbortSignal.abort('late') })).rejects.toBe('late');
  expect([getEventListeners(signal, 'abort'), map.size]).toEqual([[], 1]);
});

it('keeps an idle value for ever with idleMs Infinity, until it is disposed', async () => {
  const close = jest.fn();
  const map = new ResourceMap({ open, close, idleMs: Infinity });
  (await map.acquire('k')).release();
  await new Promise((resolve) => setTimeout(resolve, 5));
  expect(inspect(map)).toBe("ResourceMap(1) { 'k' => { value: 'value of k', count: 0 } }");
  await map[Symbol.asyncDispose]();
  expect(close.mock.calls).toEqual([['value of k', 'k']]);
});

it('lets go of its idle timer as Deno does, where timers are numbers', async () => {
  const timers = jest.spyOn(globalThis, 'setTimeout').mockReturnValue(7);
  const map = new ResourceMap({ open, idleMs: 5 });
  (await map.acquire('in a browser')).release();
  globalThis.Deno = { unrefTimer: jest.fn() };
  (await map.acquire('in Deno')).release();
  timers.mockRestore();
  expect(globalThis.Deno.unrefTimer.mock.calls).toEqual([[7]]);
  delete globalThis.Deno;
});

describe('an open that every caller has left', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  /** Acquires, aborts and acquires, as React's Strict Mode does. */
  function remount(options) {
    const map = new ResourceMap(options);
    const leaving = new AbortController();
    map.acquire('k', { signal: leaving.signal }).catch(Boolean);
    leaving.abort();
    return [map, map.acquire('k')];
  }

  it('ends and closes before the next one starts', async () => {
    const log = [];
    const [, second] = remount({
      open: async () => log.push('subscribe'),
      close: () => log.push('unsubscribe'),
    });
    await second;
    expect(log).toEqual(['subscribe', 'unsubscribe', 'subscribe']);
  });

  it('holds the next one up for a second, or until invalidate', async () => {
    const hang = jest.fn(() => new Promise(Boolean));
    remount({ open: hang });
    await jest.advanceTimersByTimeAsync(999);
    expect(hang).toHaveBeenCalledTimes(1);
    await jest.advanceTimersByTimeAsync(1);
    expect(hang).toHaveBeenCalledTimes(2);
    remount({ open: hang })[0].invalidate('k');
    expect(hang).toHaveBeenCalledTimes(4);
  });
});

it('warns each holder of a discarded value, and nobody who has let go', async () => {
  const map = new ResourceMap({ open: () => ({}) });
  const [early, late, gone] = await Promise.all([1, 2, 3].map(() => map.acquire('k')));
  const signals = [map.signalOf(early), map.signalOf(gone)];
  gone.release();
  expect([map.discard('k', {}), map.discard('other', early.value), signals[0].aborted]).toEqual([
    false,
    false,
    false,
  ]);
  expect([map.discard('k', early.value), map.discard('k', early.value)]).toEqual([true, false]);
  expect([...signals, map.signalOf(reactive({ ...late }))].map(({ aborted }) => aborted)).toEqual([
    true,
    false,
    true,
  ]);
  expect(map.signalOf(early)).toBe(signals[0]);
  for (const other of [undefined, { value: 1, release: Boolean }])
    expectError(() => map.signalOf(other), TypeError, 'signalOf needs a lease from acquire');
});

it('rejects with an AbortError for a signal that gives no reason', async () => {
  const map = new ResourceMap({ open });
  const signal = Object.assign(new EventTarget(), { aborted: true });
  await expect(map.acquire('k', { signal })).rejects.toMatchObject({ name: 'AbortError' });
  await expect(map.acquire('k', { signal: AbortSignal.abort(null) })).rejects.toBe(null);
});

it('is tracked by Vue, works when frozen, and writes no internals to JSON', async () => {
  const watched = reactive(new ResourceMap({ open }));
  const seen = computed(() => [watched.size, watched.count('k')]);
  const states = [seen.value];
  const lease = await watched.acquire('k');
  states.push(seen.value);
  lease.release();
  expect([...states, seen.value].join(' ')).toBe('0,0 1,1 0,0');

  const frozen = Object.freeze(new ResourceMap({ open }));
  expect([(await frozen.acquire('k')).value, JSON.stringify(frozen)]).toEqual(['value of k', '{}']);
  await frozen.dispose();
  expect(frozen.size).toBe(0);
});

it.each([
  [undefined, TypeError, 'open is not a function'],
  [{ open, close: 1 }, TypeError, 'close is not a function'],
  [{ open, onError: 1 }, TypeError, 'onError is not a function'],
  [{ open, keys: byValue }, TypeError, 'keys is not a KeyStore'],
  [{ open, abandonMs: -1 }, RangeError, 'abandonMs is not from 0 to'],
  ...[-1, NaN, '5'].map((idleMs) => [{ open, idleMs }, RangeError, 'idleMs is not from 0 to']),
])('refuses the options %p', (options, type, message) => {
  expectError(() => new ResourceMap(options), type, `ResourceMap: ${message}`);
});

it.each([
  [new AbortController().signal, 'a signal is passed as { signal }'],
  [{ signal: new AbortController() }, 'signal is not an AbortSignal'],
  [{ timeout: 5 }, 'the option timeout is not signal'],
])('refuses to acquire with %p', async (options, message) => {
  const map = new ResourceMap({ open });
  await expect(map.acquire('k', options)).rejects.toThrow(`ResourceMap: ${message}`);
  expect(map.size).toBe(0);
});

it("runs a subclass's asyncDispose, which can call that of its base", async () => {
  const name = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');
  const log = [];
  class Pool extends ResourceMap {
    async [name]() {
      log.push('flush');
      await super[name]();
    }
  }
  const pool = new Pool({ open: String, close: (value) => log.push(value) });
  await pool.acquire('closed');
  await pool[name]();
  expect(log).toEqual(['flush', 'closed']);
});
