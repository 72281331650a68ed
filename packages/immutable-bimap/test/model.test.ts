import { HashMap } from '@relmap/hash-map';
import { SortedMap } from '@relmap/sorted-map';
import { changesBetween, checkVersions, KEY_STYLES, upTo, viaJSON } from '@relmap/test-kit';
import fc from 'fast-check';
import { BiMap, patch } from '../src/index.js';

const keyOf = (model, value) => [...model].find(([, other]) => other === value)?.[0];

function pair(model, key, value) {
  model.delete(keyOf(model, value));
  model.set(key, value);
}

const commandsFor = ({ stored, wanted, idOf }) => ({
  set: (key, value) => ({
    call: ['set', stored(key), stored(value)],
    change: (model) => pair(model, key, value),
  }),
  addRun: (key, value) => ({
    call: ['addEntries', upTo(6).map((n) => [stored(key + n), stored(value - n)])],
    change: (model) => upTo(6).forEach((n) => pair(model, key + n, value - n)),
  }),
  updateValue: (key, value) => ({
    call: ['updateValueAtKey', wanted(key), stored(value)],
    change: (model) => model.has(key) && pair(model, key, value),
  }),
  updateKey: (key, value) => ({
    call: ['updateKeyAtValue', stored(key), wanted(value)],
    change: (model) => keyOf(model, value) !== undefined && pair(model, key, value),
  }),
  removeKey: (key) => ({ call: ['removeKey', wanted(key)], change: (model) => model.delete(key) }),
  removeValue: (value) => ({
    call: ['removeValue', wanted(value)],
    change: (model) => model.delete(keyOf(model, value)),
  }),
  filter: (key) => ({
    call: ['filter', ([other]) => idOf(other) > key],
    change: (model) => model.forEach((_value, other) => other > key || model.delete(other)),
  }),
});

const colliding = HashMap.createContext({ hasher: { isValid: () => true, hash: () => 0 } });
const sorted = SortedMap.createContext({ blockSizeBits: 2 });

describe.each([
  ['hashed', {}],
  ['sorted keys and colliding values', { keyValueContext: sorted, valueKeyContext: colliding }],
  ['colliding keys and sorted values', { keyValueContext: colliding, valueKeyContext: sorted }],
])('%s', (_, options) => {
  it.each(KEY_STYLES)('keeps both directions of every version right, with $name', (style) => {
    const { idOf } = style;
    const modelOf = (map) => new Map(Array.from(map, (pair) => pair.map(idOf)));
    const isSame = (a, b) => idOf(a) === idOf(b);
    checkVersions({
      start: fc.constant({ real: BiMap.createContext(options).empty(), model: new Map() }),
      commands: commandsFor(style),
      args: [fc.nat(20), fc.nat(20)],
      numRuns: 10,
      check(map, model) {
        expect(modelOf(map)).toEqual(model);
        expect(modelOf(map.inverse())).toEqual(
          new Map([...model].map(([key, value]) => [value, key])),
        );
        expect([...map].filter(([key, value]) => map.getKey(value) !== key)).toEqual([]);
      },
      checkPair(before, after) {
        const changes = before.real.diff(after.real, isSame).toArray();
        const ids = changes.map(({ type, ...parts }) => ({
          type,
          ...Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, idOf(part)])),
        }));
        expect(ids.sort((a, b) => a.key - b.key)).toEqual(
          changesBetween(before.model, after.model),
        );
        const sent = style === KEY_STYLES[0] ? viaJSON(changes) : changes;
        expect(modelOf(patch(before.real, sent))).toEqual(after.model);
      },
    });
  });
});
