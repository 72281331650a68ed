import fc from 'fast-check';
import { boom, expectEqual, ODD_KEYS, once, upTo } from './helpers.js';
import { KEY_STYLES, MODEL_VALUES } from './key-styles.js';
import { checkVersions, haveOneOrder } from './versions.js';

const byKey = (a, b) => (a.key ?? a[0]) - (b.key ?? b[0]);

/** What `diff` should give for two native Maps with number keys, in key order. */
export function changesBetween(before, after) {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((key) => before.has(key) !== after.has(key) || before.get(key) !== after.get(key))
    .map((key) => {
      if (!before.has(key)) return { type: 'added', key, after: after.get(key) };
      if (!after.has(key)) return { type: 'removed', key, before: before.get(key) };
      return { type: 'changed', key, before: before.get(key), after: after.get(key) };
    })
    .sort(byKey);
}

const commandsFor = ({ stored, wanted, idOf }) => ({
  set: (key, value) => ({
    call: ['set', stored(key), value],
    change: (model) => model.set(key, value),
  }),
  removeKey: (key) => ({ call: ['removeKey', wanted(key)], change: (model) => model.delete(key) }),
  addRun: (key, value) => ({
    call: ['addEntries', upTo(20).map((n) => [stored(key + n), value])],
    change: (model) => upTo(20).forEach((n) => model.set(key + n, value)),
  }),
  removeRun: (key) => ({
    call: ['removeKeys', upTo(30).map((n) => stored(key - n))],
    change: (model) => upTo(30).forEach((n) => model.delete(key - n)),
  }),
  toggle: (key, value) => ({
    call: ['modifyAt', stored(key), { ifNew: () => value, ifExists: (_old, remove) => remove }],
    change: (model) => model.delete(key) || model.set(key, value),
  }),
  updateAt: (key) => ({
    call: ['updateAt', wanted(key), String],
    change: (model) => model.has(key) && model.set(key, String(model.get(key))),
  }),
  mapValues: (key, value) => ({
    call: ['mapValues', (old, other) => (idOf(other) < key ? value : old)],
    change: (model) => model.forEach((_old, other) => other < key && model.set(other, value)),
  }),
  filter: (key) => ({
    call: ['filter', ([other]) => idOf(other) < key || idOf(other) % 3 === 0],
    change: (model) =>
      model.forEach((_old, other) => other < key || other % 3 === 0 || model.delete(other)),
  }),
});

/**
 * What `ImmutableMap` promises, for one context. `checkShape(map)` asserts the invariants of its
 * tree, and `commands(style)` adds the map's own changes to the random sequences.
 * `keyStyles` limits how many styles of key they use. A map that `isSequenced` must have the order
 * of the model.
 */
export function mapContract(
  title,
  context,
  { checkShape, commands = () => ({}), keyStyles, isSequenced },
) {
  const sample = () => context.of([1, 'a'], [2, undefined]);

  describe(`${title} is an ImmutableMap`, () => {
    it.each(KEY_STYLES.slice(0, keyStyles))(
      'keeps every version right through random changes to $name',
      (style) => {
        const { stored, wanted, idOf } = style;
        checkVersions({
          start: fc.nat(120).map((size) => {
            const model = new Map(upTo(size).map((n) => [n, 0]));
            return {
              real: context.from([...model].map(([n, value]) => [stored(n), value])),
              model,
            };
          }),
          commands: { ...commandsFor(style), ...commands(style) },
          args: [fc.nat(120), fc.constantFrom(...MODEL_VALUES)],
          numRuns: style === KEY_STYLES[0] ? 25 : 4,
          check(map, model) {
            checkShape(map);
            const entries = Array.from(map, ([key, value]) => [idOf(key), value]);
            if (isSequenced) expectEqual(entries.join(), [...model].join());
            expectEqual(entries.sort(byKey).join(), [...model].sort(byKey).join());
            const wrong = upTo(140).filter(
              (key) => map.get(wanted(key), 'none') !== (model.has(key) ? model.get(key) : 'none'),
            );
            expectEqual(wrong, []);
          },
          checkPair(before, after) {
            const changes = changesBetween(before.model, after.model);
            const found = before.real
              .diff(after.real)
              .map((change) => ({ ...change, key: idOf(change.key) }));
            expect(found.toArray().sort(byKey)).toStrictEqual(changes);
            const hasMoves = !!isSequenced && !haveOneOrder(before.model, after.model);
            expectEqual(before.real.equals(after.real), changes.length === 0 && !hasMoves);
          },
        });
      },
    );

    it('stores, finds and removes any primitive key', () => {
      const map = context.from(ODD_KEYS.map((key, index) => [key, index]));
      expect(ODD_KEYS.map((key) => map.get(key))).toEqual(upTo(ODD_KEYS.length));
      expect(map.removeKeys(once(ODD_KEYS))).toBe(context.empty());
    });

    it('takes -0 and 0 as one key, but not as one value', () => {
      const map = context.of([-0, 0]);
      expect([map.toArray(), map.set(0, -0).toArray()]).toEqual([[[0, 0]], [[0, -0]]]);
      expect([map.hasKey(-0), map.removeKey(-0).size]).toEqual([true, 0]);
    });

    it('finds a key by its contents, and keeps the first spelling', () => {
      const first = [1, 2];
      const map = context.of([first, 'a'], [[3, 4], 'b'], [[5, 6], 'c']).removeKey([3, 4]);
      expect(
        [
          [1, 2],
          [3, 4],
          [5, 6],
        ].map((key) => map.get(key)),
      ).toEqual(['a', undefined, 'c']);
      expect(map.set([1, 2], 'z').streamKeys().toArray()).toContain(first);
    });

    it.each([
      ['a map', sample],
      ['a builder', () => sample().toBuilder()],
    ])('%s tells a stored undefined from a missing entry', (_, make) => {
      const map = make();
      expect([map.get(1, boom), map.get(2, boom), map.get(3)]).toEqual(['a', undefined, undefined]);
      expect([map.get(3, 'none'), map.get(3, () => 'lazy')]).toEqual(['none', 'lazy']);
      expect([map.hasKey(2), map.hasKey(3)]).toEqual([true, false]);
    });

    it('returns itself from a change that changes nothing', () => {
      const map = sample();
      const same = [
        map.set(2, undefined),
        map.removeKey(3),
        map.removeKeys([3, 4]),
        map.updateAt(3, boom),
        map.updateAt(1, 'a'),
        map.modifyAt(1, { ifNew: boom }),
        map.modifyAt(3, { ifExists: boom }),
        map.modifyAt(3, { ifNew: (none) => none }),
        map.mapValues((value) => value),
      ];
      for (const result of same) expect(result).toBe(map);
    });

    it('takes plain values in modifyAt and updateAt', () => {
      const options = { ifNew: null, ifExists: 'old' };
      const map = sample().modifyAt(2, options).modifyAt(3, options).updateAt(1, undefined);
      expect([1, 2, 3].map((key) => map.get(key, boom))).toEqual([undefined, 'old', null]);
    });

    it('calls the methods of the options of modifyAt with their this', () => {
      const options = {
        step: 5,
        ifNew() {
          return this.step;
        },
        ifExists(old) {
          return old + this.step;
        },
      };
      expect(sample().modifyAt(3, options).modifyAt(3, options).get(3)).toBe(10);
    });

    it('gives the value that it removes', () => {
      const [rest, value] = sample().removeKeyAndGet(2);
      expect([rest.toArray(), value, sample().removeKeyAndGet(3)]).toEqual([
        [[1, 'a']],
        undefined,
        undefined,
      ]);
    });

    it('streams and maps in the order of its entries', () => {
      const map = context.from(upTo(100).map((n) => [`key ${n}`, n]));
      const visited = [];
      map.mapValues((value, key) => visited.push([key, value]));
      expect(visited).toEqual([...map]);
      expect(map.streamKeys().toArray()).toEqual(visited.map(([key]) => key));
      expect(map.streamValues().toArray()).toEqual(visited.map(([, value]) => value));
    });

    it('has a builder that reports each change', () => {
      const builder = sample().toBuilder();
      expect(builder.context).toBe(context);
      expect([builder.set(1, 'a'), builder.set(1, 'b'), builder.set(3, undefined)]).toEqual([
        false,
        true,
        true,
      ]);
      expect([builder.updateAt(1, (old) => `${old}c`), builder.updateAt(9, boom, 'none')]).toEqual([
        'b',
        'none',
      ]);
      expect([builder.modifyAt(9, {}), builder.modifyAt(9, { ifNew: 9 })]).toEqual([false, true]);
      expect([builder.removeKey(9), builder.removeKey(9, () => 'none')]).toEqual([9, 'none']);
      expect([builder.removeKeys([9]), builder.removeKeys([2, 3, 9])]).toEqual([false, true]);
      expect(builder.buildMapValues((value, key) => value + key).toArray()).toEqual([[1, 'bc1']]);
      expect(builder.get(1)).toBe('bc');
    });

    it('leaves a builder usable when a callback throws or changes it', () => {
      const builder = sample().toBuilder();
      expect(() => builder.updateAt(1, boom)).toThrow('boom');
      builder.modifyAt(3, { ifNew: () => builder.removeKey(1) });
      expect(builder.build().equals(context.of([2, undefined], [3, 'a']))).toBe(true);
    });

    it('leaves a 5,000-key map whole when its builder removes 4,000', () => {
      const kept = context.from(upTo(5000).map((n) => [n, n]));
      const builder = kept.toBuilder();
      builder.removeKeys(upTo(4000).map((n) => (n * 7) % 4000));
      checkShape(builder.build());
      checkShape(kept);
      expect([builder.size, upTo(5000).filter((n) => kept.get(n) !== n)]).toEqual([1000, []]);
    });
  });
}
