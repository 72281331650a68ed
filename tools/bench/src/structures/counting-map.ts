import { CountingMap } from '@relmap/counting-map';
import type { Data, Key } from '../data.js';
import { candidate, type Structure } from '../structure.js';
import { sumEach, sumValues } from './loops.js';

type Native = Map<Key, { value: number; count: number }>;

function hold(map: Native, key: Key, value: number): void {
  const entry = map.get(key);
  if (entry) {
    entry.value = value;
    entry.count++;
  } else {
    map.set(key, { value, count: 1 });
  }
}

function release(map: Native, key: Key): boolean {
  const entry = map.get(key);
  if (entry && --entry.count === 0) map.delete(key);
  return entry !== undefined;
}

/** Each key gets two holders, and both leave. The churn is one new key that comes and goes. */
function workloads<M>(
  create: () => M,
  hold: (map: M, key: Key, value: number) => unknown,
  release: (map: M, key: Key) => boolean,
) {
  return {
    build: {
      hold({ keys, order }: Data): M {
        const map = create();
        for (let index = 0; index < keys.length; index++) hold(map, keys[index], index);
        for (let at = 0; at < order.length; at++) hold(map, keys[order[at]], at);
        return map;
      },
    },
    use: {
      release: (map: M, data: Data) =>
        sumEach(data, (key) => release(map, key)) + sumEach(data, (key) => release(map, key)),
      churn(map: M, { keys }: Data): number {
        let released = 0;
        for (let cycle = 0; cycle < Math.min(keys.length, 5000); cycle++) {
          hold(map, 'one visitor', cycle);
          if (release(map, 'one visitor')) released++;
        }
        return released;
      },
    },
  };
}

const ours = workloads(
  () => new CountingMap<Key, number>(),
  (map, key, value) => map.set(key, value),
  (map, key) => map.delete(key),
);
const native = workloads((): Native => new Map(), hold, release);

export const countingMap: Structure = {
  name: 'CountingMap',
  mutable: true,
  candidates: {
    relmap: candidate({
      build: ours.build,
      use: {
        'look up': (map, data) => sumEach(data, (key) => map.get(key)),
        ...ours.use,
        iterate: sumValues,
      },
      contents: (map) => map.toJSON().value,
    }),
    native: candidate({
      build: native.build,
      use: {
        'look up': (map, data) => sumEach(data, (key) => map.get(key)?.value),
        ...native.use,
        iterate(map) {
          let sum = 0;
          map.forEach((entry) => {
            sum = (sum + entry.value) | 0;
          });
          return sum;
        },
      },
      contents: (map) => Array.from(map, ([key, { value, count }]) => [key, value, count]),
    }),
  },
};
