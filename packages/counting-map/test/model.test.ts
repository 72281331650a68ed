import { canonical, checkAgainstModel, orderingsOf, sameKey } from '@relmap/test-kit';
import { inOrder } from '@relmap/tree-map';
import { CountingMap } from '../src/index.js';

// The model is a list of [key, value, count], and a log of what onRelease should have seen.
const find = (state, key) => state.model.find(([other]) => sameKey(other, key));

function hold(state, key, value) {
  if (!find(state, key)) state.model.push([canonical(key), value, 0]);
  const entry = find(state, key);
  entry[2]++;
  return entry;
}

function letGo(state, entry, holders) {
  if (!state.model.includes(entry) || (entry[2] -= holders) > 0) return;
  state.model = state.model.filter((other) => other !== entry);
  state.released.push([entry[1], entry[0]]);
}

it.each(orderingsOf(inOrder))(
  'behaves as a list of counted entries, under $name',
  ({ store, arrange }) => {
    checkAgainstModel({
      start() {
        const calls = [];
        const real = new CountingMap(null, {
          keys: store,
          onRelease: (...args) => calls.push(args),
        });
        return { real, calls, model: [], released: [], leases: [] };
      },
      commands: {
        set(state, key, value) {
          expect(state.real.set(key, value)).toBe(state.real);
          hold(state, key, value)[1] = value;
        },
        update(state, key, value) {
          const entry = find(state, key);
          expect(state.real.update(key, value)).toBe(!!entry);
          if (entry) entry[1] = value;
        },
        getOrInsert(state, key, value) {
          expect(state.real.getOrInsert(key, value)).toEqual(
            (find(state, key) ?? hold(state, key, value))[1],
          );
        },
        acquire(state, key) {
          const lease = state.real.acquire(key, (created) => [created]);
          const entry = hold(state, key, [canonical(key)]);
          expect(lease.value).toEqual(entry[1]);
          state.leases.push([lease, entry]);
        },
        release(state) {
          const [lease, entry] = state.leases.shift() ?? [];
          lease?.release();
          letGo(state, entry, 1);
        },
        delete(state, key) {
          expect(state.real.delete(key)).toBe(!!find(state, key));
          letGo(state, find(state, key), 1);
        },
        purge(state, key) {
          expect(state.real.purge(key)).toBe(!!find(state, key));
          letGo(state, find(state, key), Infinity);
        },
        lookUp(state, key) {
          const [, value, count = 0] = find(state, key) ?? [];
          expect([state.real.get(key), state.real.count(key)]).toEqual([value, count]);
        },
      },
      compare({ real, calls, model: entries, released }) {
        const model = arrange(entries);
        expect([real.toJSON().value, real.size, calls]).toEqual([model, model.length, released]);
        expect([...real.values()]).toEqual(model.map(([, value]) => value));
      },
    });
  },
);
