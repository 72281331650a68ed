import { HashMap } from '@relmap/hash-map';
import { SortedMap } from '@relmap/sorted-map';
import { changesBetween, checkVersions, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { BiMap } from '../src/index.js';

const keyOf = (model, value) => [...model].find(([, other]) => other === value)?.[0];

function pair(model, key, value) {
  model.delete(keyOf(model, value));
  model.set(key, value);
}

const commands = {
  set: (key, value) => ({ call: ['set', key, value], change: (model) => pair(model, key, value) }),
  addRun: (key, value) => ({
    call: ['addEntries', upTo(6).map((n) => [key + n, value - n])],
    change: (model) => upTo(6).forEach((n) => pair(model, key + n, value - n)),
  }),
  updateValue: (key, value) => ({
    call: ['updateValueAtKey', key, value],
    change: (model) => model.has(key) && pair(model, key, value),
  }),
  updateKey: (key, value) => ({
    call: ['updateKeyAtValue', key, value],
    change: (model) => keyOf(model, value) !== undefined && pair(model, key, value),
  }),
  removeKey: (key) => ({ call: ['removeKey', key], change: (model) => model.delete(key) }),
  removeValue: (value) => ({
    call: ['removeValue', value],
    change: (model) => model.delete(keyOf(model, value)),
  }),
  filter: (key) => ({
    call: ['filter', ([other]) => other > key],
    change: (model) => model.forEach((_value, other) => other > key || model.delete(other)),
  }),
};

const colliding = HashMap.createContext({ hasher: { isValid: () => true, hash: () => 0 } });
const sorted = SortedMap.createContext({ blockSizeBits: 2 });

it.each([
  ['hashed', {}],
  ['sorted keys and colliding values', { keyValueContext: sorted, valueKeyContext: colliding }],
  ['colliding keys and sorted values', { keyValueContext: colliding, valueKeyContext: sorted }],
])('keeps both directions of every version right (%s)', (_, options) => {
  checkVersions({
    start: fc.constant({ real: BiMap.createContext(options).empty(), model: new Map() }),
    commands,
    args: [fc.nat(20), fc.nat(20)],
    check(map, model) {
      expect(new Map(map)).toEqual(model);
      expect(new Map(map.inverse())).toEqual(
        new Map([...model].map(([key, value]) => [value, key])),
      );
    },
    checkPair(before, after) {
      const changes = before.real.diff(after.real).toArray();
      expect(changes.sort((a, b) => a.key - b.key)).toEqual(
        changesBetween(before.model, after.model),
      );
    },
  });
});
