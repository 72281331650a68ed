import { ResourceMap } from '../src/index.js';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function start(idleMs) {
  const [close, onError] = [jest.fn(), jest.fn()];
  const map = new ResourceMap({ open: String, close, onError, idleMs });
  const use = async (key) => (await map.acquire(key)).release();
  return { map, close, onError, use };
}

it('gives each key its own idle time', async () => {
  const { map, use } = start(
    (key) => ({ primary: 200, replica: 10, once: 0, main: Infinity })[key],
  );
  for (const key of ['primary', 'replica', 'once', 'main']) await use(key);
  const left = [];
  for (const ms of [0, 10, 190]) {
    await jest.advanceTimersByTimeAsync(ms);
    left.push([...map.keys()].join());
  }
  expect(left).toEqual(['primary,replica,main', 'primary,main', 'main']);
});

it('takes a negative answer for 0', async () => {
  const { close, onError, use } = start(() => -5);
  await use('a');
  await jest.advanceTimersByTimeAsync(0);
  expect([close.mock.calls.length, onError.mock.calls]).toEqual([1, []]);
});

const DAY = 24 * 60 * 60 * 1000;

describe.each([
  ['a constant', (ms) => ms],
  ['a function', (ms) => () => ms],
])('a wait that is too long for one timer, as %s', (_, optionOf) => {
  it.each([2 ** 31, 30 * DAY, 365 * DAY])('ends after just %d ms', async (ms) => {
    const { map, use } = start(optionOf(ms));
    await use('a');
    await jest.advanceTimersByTimeAsync(ms - 1);
    expect(map.size).toBe(1);
    await jest.advanceTimersByTimeAsync(1);
    expect(map.size).toBe(0);
  });

  it('is cancelled by a holder who comes late', async () => {
    const { map, use } = start(optionOf(Number.MAX_SAFE_INTEGER));
    await use('a');
    await jest.advanceTimersByTimeAsync(100 * DAY);
    expect([map.size, jest.getTimerCount()]).toEqual([1, 1]);
    await map.acquire('a');
    expect(jest.getTimerCount()).toBe(0);
  });
});

it('waits as long as abandonMs says, if that is too long for one timer', async () => {
  const open = jest.fn(() => new Promise(() => undefined));
  const map = new ResourceMap({ open, abandonMs: 30 * DAY });
  const leaving = new AbortController();
  map.acquire('a', { signal: leaving.signal }).catch(Boolean);
  leaving.abort();
  map.acquire('a');
  await jest.advanceTimersByTimeAsync(30 * DAY - 1);
  expect(open).toHaveBeenCalledTimes(1);
  await jest.advanceTimersByTimeAsync(1);
  expect(open).toHaveBeenCalledTimes(2);
});

it('asks each time that a value goes idle', async () => {
  const idleMs = jest.fn().mockReturnValueOnce(1000).mockReturnValueOnce(5);
  const { close, use } = start(idleMs);
  await use('a');
  await use('a');
  await jest.advanceTimersByTimeAsync(5);
  expect([idleMs.mock.calls, close.mock.calls]).toEqual([[['a'], ['a']], [['a', 'a']]]);
});

it.each([
  ['answers NaN', () => NaN, RangeError],
  ['answers nothing', () => undefined, RangeError],
  ['throws', () => JSON.parse('{'), SyntaxError],
])('closes the value and calls onError if the function %s', async (_, idleMs, type) => {
  const { map, close, onError, use } = start(idleMs);
  await use('a');
  expect([map.size, close.mock.calls.length]).toEqual([0, 1]);
  expect(onError.mock.calls.map(([error, key]) => [error.name, key])).toEqual([[type.name, 'a']]);
});

it.each([
  ['acquires', 'acquire', 0],
  ['invalidates', 'invalidate', 1],
])('lets a function that %s its key have its way', async (_, method, closes) => {
  const { map, close, use } = start((key) => (map[method](key), 0));
  await use('a');
  await jest.runAllTimersAsync();
  expect([close.mock.calls.length, map.count('a')]).toEqual([closes, 1 - closes]);
});
