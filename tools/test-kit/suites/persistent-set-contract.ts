import assert from 'node:assert';
import { inspect } from 'node:util';
import { reactive, readonly, shallowReactive } from '@vue/reactivity';
import {
  expectError,
  fixture,
  ITERATOR_PROTOTYPE,
  ODD_KEYS,
  once,
  tokenOf,
  upTo,
  viaJSON,
} from './helpers.js';
import { METHODS } from './set-methods-contract.js';

/**
 * The rules that every persistent set keeps. `subject` has the package's `Stream`, `TraverseState`
 * and `Map`, `loadCopy` (a second copy of its constant), `spying(spy)` (a context that calls `spy`
 * before it hashes or compares), and `anyCase` (a context of strings that ignores case, and refuses
 * anything else).
 */
export function persistentSetContract(name, SetKind, subject) {
  const { Stream, anyCase } = subject;
  const sample = () => SetKind.of(1, 2, 3);
  const empty = SetKind.empty();

  describe(`${name} keeps the shared rules`, () => {
    it('has factories that work unbound, and one empty set', () => {
      const context = SetKind.createContext();
      const { empty, of, from, builder, reducer, fromJSON, typeTag } = context;
      const made = [
        of(1, 2, 3, 1),
        from(once([1]), undefined, new Set([2, 3])),
        Stream.of(2, 3).reduce(reducer([1])),
        fromJSON(sample().toJSON()),
      ];
      for (const set of made) expect([set.toArray(), set.context]).toEqual([[1, 2, 3], context]);
      for (const none of [of(), from([]), builder().build(), of(1).remove(1)])
        expect(none).toBe(empty());
      expect([typeTag, empty().isEmpty, made[0].isEmpty]).toEqual([name, true, false]);
      expect(empty()).not.toBe(SetKind.empty());
      expect(SetKind.defaultContext()).toBe(sample().context);
    });

    it('has factories that can be passed to map, and ignores an unknown option', () => {
      const contexts = [{ blockSizeBits: 3, other: 1 }, undefined].map(SetKind.createContext);
      expect(contexts.map(({ typeTag, blockSizeBits }) => [typeTag, blockSizeBits])).toEqual([
        [name, 3],
        [name, 5],
      ]);
      expect([sample().toJSON()].map(SetKind.fromJSON)[0].size).toBe(3);
      expect([1, 2].map(SetKind.empty)).toEqual([empty, empty]);
    });

    it('has a reducer that can run again, even from a one-shot source', () => {
      const reducer = SetKind.reducer(once([1]));
      expect([2, 3].map((n) => Stream.of(n).reduce(reducer).toArray())).toEqual([
        [1, 2],
        [1, 3],
      ]);
    });

    it('returns itself from a change that changes nothing', () => {
      const set = sample();
      const same = [
        ...[set.add(1), set.addAll(set), set.addAll([2]), set.addAll(undefined)],
        ...[set.remove(9), set.removeAll([9]), set.removeAll(undefined), set.filter(() => true)],
        ...[set.toBuilder().build(), SetKind.from(set)],
      ];
      for (const result of same) expect(result).toBe(set);
    });

    it('holds any primitive, and takes -0 for 0', () => {
      const set = SetKind.from(ODD_KEYS);
      expect(ODD_KEYS.map((item) => [set.has(item), set.remove(item).size])).toEqual(
        ODD_KEYS.map(() => [true, ODD_KEYS.length - 1]),
      );
      expect([SetKind.of(-0).toArray(), SetKind.from(new Array(2)).toArray()]).toEqual([
        [0],
        [undefined],
      ]);
      expect(set.has(tokenOf())).toBe(false);
    });

    it('keeps the first of equal items, and compares a foreign item its own way', () => {
      const set = anyCase.of('a', 'A').add('A');
      expect([set, set.union(['A']), set.intersection(['A', 7])].map(String)).toEqual(
        Array(3).fill(`${name}('a')`),
      );
      expect([
        set.isSubsetOf([7, 'A']),
        set.isSupersetOf(['A', 'a']),
        set.isSupersetOf([7]),
        set.isDisjointFrom([7]),
        set.symmetricDifference(['A', 'b', 'B']).toArray(),
      ]).toEqual([true, true, false, true, ['b']]);
    });

    it("is accepted by a native Set's methods, where the engine has them", () => {
      const set = sample();
      expect([set.size, set.has(2), [...set.keys()]]).toEqual([3, true, [1, 2, 3]]);
      for (const method of Object.keys(METHODS).filter((method) => method in Set.prototype))
        for (const native of [new Set([2]), new Set(upTo(9))])
          expect(native[method](set)).toEqual(native[method](new Set(set)));
    });

    it('iterates, streams, visits and filters its items', () => {
      const set = sample();
      const iterator = set.values();
      expect(Object.prototype.isPrototypeOf.call(ITERATOR_PROTOTYPE, iterator)).toBe(true);
      expect([iterator.fastNext(), ...iterator]).toEqual(set.stream().toArray());
      expect(empty.stream()).toBe(Stream.empty());

      const seen = [];
      const visit = (item, index, halt) => (seen.push([item, index]), item === 2 && halt(), true);
      set.forEach(visit, { state: subject.TraverseState(10) });
      expect(set.filter(visit).toArray()).toEqual([1, 2]);
      expect(seen.join(' ')).toBe('1,10 2,11 1,0 2,1');
      expect(set.filter((item) => item === 2, { negate: true }).toArray()).toEqual([1, 3]);
    });

    it('has a builder that says what changed, and never alters what it built', () => {
      const first = SetKind.of(1);
      const builder = first.toBuilder();
      expect([builder.add(1), builder.add(2), builder.addAll(builder)]).toEqual([
        false,
        true,
        false,
      ]);
      const [second, iterator] = [builder.build(), builder.values()];
      expect(builder.build()).toBe(second);
      expect([
        builder.addAll([2, 3]),
        builder.remove(1),
        builder.remove(1),
        builder.removeAll([9]),
        builder.has(3),
        builder.isEmpty,
      ]).toEqual([true, true, false, false, true, false]);
      expect([first, second, iterator, builder].map((items) => [...items].join(''))).toEqual([
        '1',
        '12',
        '12',
        '23',
      ]);
      expect([inspect(builder), viaJSON(builder)]).toEqual([
        `${name}.Builder(2) { 2, 3 }`,
        { dataType: name, value: [2, 3] },
      ]);
      expect([builder.removeAll(builder), builder.size]).toEqual([true, 0]);
    });

    it('refuses a change that its hasher or comparator makes to a builder', () => {
      let intrude;
      const builder = subject
        .spying(() => intrude?.())
        .of(1, 2)
        .toBuilder();
      const arm = () => (intrude = () => ((intrude = undefined), builder.add(7)));
      expectError(
        () => (arm(), builder.add(3)),
        TypeError,
        `${name}: a builder cannot change inside`,
      );
      expect(builder.size).toBe(2);
    });

    it('names itself, the cause and the position of bad input', () => {
      const set = anyCase.of('a');
      for (const method of Object.keys(METHODS))
        for (const source of [undefined, null, 5, { size: 0, has: Boolean, keys: Array }])
          expectError(() => set[method](source), TypeError, `${name}: the source is not iterable`);
      expectError(() => SetKind.from(5), TypeError, `${name}: the source is not iterable`);
      expectError(() => set.add(7), TypeError, new RegExp(`^${name}: cannot \\w+ the key 7`));
      for (const action of [
        () => anyCase.of('b', 7),
        () => set.union(once(['b', 7])),
        () => set.symmetricDifference(['b', 7]),
        () => set.toBuilder().addAll(['b', 7]),
      ])
        expectError(action, TypeError, new RegExp(`^${name}: entry 1: cannot \\w+ the key 7`));
      for (const method of ['forEach', 'filter'])
        expectError(() => empty[method]({}), TypeError, `${name}: the callback is not a function`);
      expectError(() => SetKind.createContext({ blockSizeBits: 0 }), RangeError, `${name}: block`);
    });

    it('is equal only to a persistent set of the same items', () => {
      const set = sample();
      const map = subject.Map.of([1, true], [2, true], [3, true]);
      for (const other of [null, [1, 2, 3], new Set(set), set.toBuilder(), map]) {
        expect([set.equals(other), map.equals(set)]).toEqual([false, false]);
        expectError(() => set.diff(other), TypeError, `${name}: diff needs another persistent set`);
      }
      for (const other of [SetKind.of(1, 2), SetKind.of(1, 2, 4)]) {
        expect(set.equals(other)).toBe(false);
        expect(other).not.toEqual(set);
        assert.notDeepStrictEqual(other, set);
      }
    });

    it.each([
      ['context', () => SetKind.createContext()],
      ['copy of the package', () => (jest.resetModules(), subject.loadCopy())],
    ])('compares with, and loads, a set of another %s', (_, load) => {
      const Other = load();
      expect(Other.empty()).not.toBe(empty);
      expect(sample().equals(Other.of(1, 2, 3))).toBe(true);
      expect(sample().equals(Other.of(3, 2, 1))).toBe(!subject.isSequenced);
      expect(SetKind.from(Other.from(sample())).context).toBe(empty.context);
      const changes = sample().diff(Other.of(1, 2, 4));
      expect(changes.toArray()).toStrictEqual([
        { type: 'removed', key: 3 },
        { type: 'added', key: 4 },
      ]);
      expect(viaJSON(changes)).toEqual(changes.toArray());
    });

    it.each([reactive, shallowReactive, readonly, Object.freeze])('works behind %p', (wrap) => {
      const set = wrap(SetKind.from(upTo(100).map((n) => [n])));
      const next = set.add([100]).remove([0]);
      expect([set.add([1]) === set, set.union(next).size, set.diff(next).count()]).toEqual([
        true,
        101,
        2,
      ]);
    });

    it('shows itself within the limits of console.log, and survives cycles', () => {
      const set = SetKind.of([1, 'a']);
      expect([String(set), String(empty), inspect(set), inspect([set], { depth: 0 })]).toEqual([
        `${name}([1,"a"])`,
        `${name}()`,
        `${name}(1) { [ 1, 'a' ] }`,
        `[ [${name}] ]`,
      ]);
      expect(inspect(SetKind.from(upTo(105)))).toContain('5 more items');
      const holder = [];
      holder.push(SetKind.of(holder));
      expect(inspect(holder, { depth: null })).toContain('[Circular]');
      expect(set.valueOf()).toBe(set);
    });

    it('loads the stored fixture, writes it the same, and refuses another shape', () => {
      expect(SetKind.fromJSON(fixture(name)).equals(SetKind.of(1, 'fern', [2, null]))).toBe(true);
      expect(new Set(viaJSON(SetKind.of(1, 'fern', [2, null])).value)).toEqual(
        new Set(fixture(name).value),
      );
      for (const json of [null, { dataType: name }, subject.Map.empty().toJSON()])
        expectError(() => SetKind.fromJSON(json), TypeError, `${name}: the JSON is not`);
    });
  });
}
