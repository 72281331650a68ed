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

it('asks each time that a value goes idle', async () => {
  const idleMs = jest.fn().mockReturnValueOnce(1000).mockReturnValueOnce(5);
  const { close, use } = start(idleMs);
  await use('a');
  await use('a');
  await jest.advanceTimersByTimeAsync(5);
  expect([idleMs.mock.calls, close.mock.calls]).toEqual([[['a'], ['a']], [['a', 'a']]]);
});

it.each([
  ['answers -1', () => -1, RangeError],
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
