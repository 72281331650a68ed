import assert from 'node:assert';
import { inspect } from 'node:util';
import { boom, expectError, fixture, ITERATOR_PROTOTYPE, once, upTo, viaJSON } from './helpers.js';

/** The part of a `subject` that is the same for every collection of pairs. */
export function pairSubject(name, arrow = '->', shownArrow = '=>') {
  return {
    entry: (key, value) => [key, value],
    text: `${name}(1 ${arrow} 'a', 2 ${arrow} 'b')`,
    shown: `${name}(2) { 1 ${shownArrow} 'a', 2 ${shownArrow} 'b' }`,
    stored: [
      [1, 'fern'],
      [2, null],
      [3, { leaves: [4] }],
    ],
    builderChanges: ['set', 'modifyAt', 'updateAt', 'removeKey', 'removeKeys'],
  };
}

/**
 * The rules that every persistent collection keeps. `subject` has `entry(key, value)`, the `Stream`
 * and `TraverseState` of the package, the names of its `builderChanges`, `text` and `shown` (its
 * `toString` and `console.log` for 1 → 'a', 2 → 'b'), `stored` (the entries of its fixture) and
 * `loadCopy` (a second copy of its constant).
 */
export function collectionContract(name, Collection, subject) {
  const { entry, Stream } = subject;
  const entries = [entry(1, 'a'), entry(2, 'b'), entry(3, 'c')];
  const sample = () => Collection.from(entries);
  const empty = Collection.empty();

  describe(`${name} keeps the shared rules`, () => {
    describe('contexts', () => {
      it('has factories that work unbound, and one empty collection', () => {
        const context = Collection.createContext();
        const { empty, of, from, builder, reducer, fromJSON, typeTag } = context;
        const made = [
          of(...entries),
          from(once(entries.slice(0, 1)), undefined, entries.slice(1)),
          Stream.from(entries).reduce(reducer()),
          fromJSON(sample().toJSON()),
        ];
        for (const collection of made) {
          expect(collection.toArray()).toEqual(entries);
          expect(collection.context).toBe(context);
        }
        for (const none of [from([]), builder().build(), made[0].filter(() => false)]) {
          expect(none).toBe(empty());
        }
        expect(empty()).not.toBe(Collection.empty());
        expect(typeTag).toBe(name);
        expect(Collection.defaultContext()).toBe(sample().context);
      });

      it('returns a source of its own context as it is', () => {
        const own = sample();
        expect(Collection.from(own)).toBe(own);
        expect(Collection.createContext().from(own)).not.toBe(own);
      });

      it('has a reducer that can run again, even from a one-shot source', () => {
        const reducer = Collection.reducer(once(entries.slice(0, 1)));
        expect(Stream.of(entries[1]).reduce(reducer).toArray()).toEqual([entries[0], entries[1]]);
        expect(Stream.of(entries[2]).reduce(reducer).toArray()).toEqual([entries[0], entries[2]]);
      });
    });

    it('knows whether it is empty', () => {
      const full = sample();
      expect([full.size, full.isEmpty, full.nonEmpty()]).toEqual([3, false, true]);
      expect([empty.size, empty.isEmpty, empty.nonEmpty()]).toEqual([0, true, false]);
      expect(full.assumeNonEmpty().asNormal()).toBe(full);
      expectError(() => empty.assumeNonEmpty(), RangeError, `${name}: the collection is empty`);
    });

    it('returns itself from a change that changes nothing', () => {
      const full = sample();
      const same = [
        full.addEntry(entries[0]),
        full.addEntries(full),
        full.addEntries(undefined),
        full.filter(() => true),
        full.toBuilder().build(),
      ];
      for (const result of same) expect(result).toBe(full);
    });

    describe('traversal', () => {
      it('streams, again and again', () => {
        const [all, values] = [sample().stream(), sample().streamValues()];
        expect([all.toArray(), all.toArray()]).toEqual([entries, entries]);
        expect(values.toArray()).toEqual(['a', 'b', 'c']);
        expect(empty.stream()).toBe(Stream.empty());
        expect(empty.streamValues()).toBe(Stream.empty());
      });

      it('has an iterator with fastNext that stays done', () => {
        const iterator = sample()[Symbol.iterator]();
        expect(Object.prototype.isPrototypeOf.call(ITERATOR_PROTOTYPE, iterator)).toBe(true);
        expect([iterator.fastNext('end'), ...iterator]).toEqual(entries);
        expect([iterator.fastNext(), iterator.fastNext(() => 'end')]).toEqual([undefined, 'end']);
        expect(iterator.next()).toStrictEqual({ value: undefined, done: true });
      });

      it.each([
        ['a collection', sample],
        ['a builder', () => sample().toBuilder()],
      ])('forEach of %s counts the entry that halts, and carries a state on', (_, make) => {
        const seen = [];
        const state = subject.TraverseState(10);
        const visit = (item, index, halt) => {
          seen.push([item, index]);
          if (index === 13) halt();
        };
        for (let round = 0; round < 3; round++) make().forEach(visit, { state });
        make().forEach(visit);
        const indexes = [10, 11, 12, 13, 0, 1, 2];
        expect(seen).toEqual([0, 1, 2, 0, 0, 1, 2].map((at, n) => [entries[at], indexes[n]]));
      });

      it('filters, negates and halts', () => {
        const isSecond = (item, index) => item.at(-1) === 'b' && index === 1;
        const untilSecond = (_item, index, halt) => (index === 1 && halt(), true);
        expect(sample().filter(isSecond).toArray()).toEqual([entries[1]]);
        expect(sample().filter(isSecond, { negate: true }).toArray()).toEqual([
          entries[0],
          entries[2],
        ]);
        expect(sample().filter(untilSecond).toArray()).toEqual(entries.slice(0, 2));
      });
    });

    describe('builders', () => {
      it('say whether anything changed, and never alter what they built or began from', () => {
        const first = Collection.of(entries[0]);
        const builder = first.toBuilder();
        expect([builder.addEntry(entries[0]), builder.addEntry(entries[1])]).toEqual([false, true]);
        const second = builder.build();
        expect(builder.build()).toBe(second);
        expect([builder.addEntries(second), builder.addEntries(entries.toReversed())]).toEqual([
          false,
          true,
        ]);
        expect([builder.size, builder.isEmpty, Collection.builder().isEmpty]).toEqual([
          3,
          false,
          true,
        ]);
        expect([first, second, builder.build()].map((built) => built.toArray())).toEqual(
          [1, 2, 3].map((length) => entries.slice(0, length)),
        );
      });

      it.each(['addEntries', ...subject.builderChanges])(
        'refuse %s inside their own forEach',
        (method) => {
          const builder = sample().toBuilder();
          const change = () => builder.forEach(() => builder[method]([], {}, {}));
          expectError(change, TypeError, `${name}: a builder cannot change inside its own forEach`);
          expect(builder.addEntry(entry(4, 'd'))).toBe(true);
        },
      );

      it('stay usable after a source throws', () => {
        const builder = Collection.builder();
        const failing = Stream.from(entries).map((item, index) => (index < 2 ? item : boom()));
        expect(() => builder.addEntries(failing)).toThrow('boom');
        builder.addEntry(entries[2]);
        expect(builder.build().toArray()).toEqual(entries);
      });
    });

    describe('bad input', () => {
      const shape = entries[0].length === 2 ? 'pair' : 'triple';

      it.each([5, null, {}])('refuses source %#', (source) => {
        expectError(
          () => Collection.from(source),
          TypeError,
          `${name}: the source is not iterable`,
        );
      });

      it.each(['ab', 'abc', null, [1], [1, 2, 3, 4]].map((bad) => [bad]))(
        'refuses the entry %j',
        (bad) => {
          const full = sample();
          const atOne = `${name}: entry 1 is not a ${shape}`;
          expectError(() => full.addEntry(bad), TypeError, `${name}: the entry is not a ${shape}`);
          expectError(() => full.addEntries([entry(9, 'z'), bad]), TypeError, atOne);
          expectError(
            () => Stream.of(entries[0], bad).reduce(Collection.reducer()),
            TypeError,
            atOne,
          );
          expect(full.toArray()).toEqual(entries);
        },
      );

      it.each([[null], [new Map()], [entries]])(
        'is not equal to %p, and refuses to diff it',
        (other) => {
          expect(sample().equals(other)).toBe(false);
          expectError(
            () => sample().diff(other),
            TypeError,
            `${name}: diff needs another persistent`,
          );
        },
      );
    });

    describe('comparing', () => {
      it('is unequal to other contents, under equals, toEqual and deepStrictEqual', () => {
        for (const last of [[], [entry(3, 'x')], [entry(4, 'c')]]) {
          const other = Collection.from(entries.slice(0, 2), last);
          expect([sample().equals(other), other.equals(sample())]).toEqual([false, false]);
          expect(other).not.toEqual(sample());
          assert.notDeepStrictEqual(other, sample());
        }
      });

      it('compares values by Object.is, or by the Eq that is passed', () => {
        const [lower, upper] = ['a', 'A'].map((value) =>
          Collection.of(entry(1, value), entry(2, NaN)),
        );
        const anyCase = (a, b) => a.toLowerCase() === b.toLowerCase();
        expect([lower.equals(upper), lower.equals(upper, anyCase)]).toEqual([false, true]);
        expect([lower.diff(upper).count(), lower.diff(upper, anyCase).count()]).toEqual([1, 0]);
      });

      it.each([
        ['context', () => Collection.createContext()],
        ['copy of the package', () => (jest.resetModules(), subject.loadCopy())],
      ])('compares with, and loads, a collection of another %s', (_, load) => {
        const Other = load();
        expect(Other.empty()).not.toBe(empty);
        expect(sample().equals(Other.from(entries))).toBe(true);
        expect(sample().equals(Other.from(entries.toReversed()))).toBe(!subject.isSequenced);
        expect(Collection.from(Other.from(sample())).toArray()).toEqual(entries);
        const changes = sample().diff(Other.of(entries[0], entry(2, 'x'), entry(4, 'd')));
        expect(changes.map(({ type, before, after }) => [type, before, after]).toArray()).toEqual([
          ['changed', 'b', 'x'],
          ['removed', 'c', undefined],
          ['added', undefined, 'd'],
        ]);
      });
    });

    describe('showing', () => {
      const two = Collection.from(entries.slice(0, 2));

      it('has a toString that quotes strings and never throws', () => {
        expect([String(two), String(empty)]).toEqual([subject.text, `${name}()`]);
        const cyclic = { big: 1n };
        cyclic.self = cyclic;
        const odd = [
          cyclic,
          Symbol('s'),
          Object.create(class extends null {}.prototype),
          { a: [1] },
          "it's",
        ];
        const text = String(Collection.from(odd.map((value, key) => entry(key, value))));
        expect(text).toMatch(/\[object].*Symbol\(s\).*\[object].*\{"a":\[1]}.*'it\\'s'/);
      });

      it('has a console.log that honours limits and survives cycles', () => {
        expect(inspect(two)).toBe(subject.shown);
        expect(inspect([two], { depth: 0 })).toBe(`[ [${name}] ]`);
        expect(inspect(Collection.from(upTo(105).map((n) => entry(n, n))))).toContain(
          '5 more items',
        );
        const holder = [];
        holder.push(Collection.of(entry(1, holder)));
        expect(inspect(holder, { depth: null })).toContain('[Circular]');
      });
    });

    describe('JSON', () => {
      it('loads the stored fixture, and writes it the same', () => {
        expect(Collection.fromJSON(fixture(name)).toArray()).toEqual(subject.stored);
        expect(viaJSON(Collection.from(subject.stored))).toEqual(fixture(name));
      });

      it.each([
        [null, 'the JSON is not'],
        [{ dataType: 'Other', value: [] }, 'the JSON is not'],
        [{ dataType: name }, 'the JSON is not'],
        [{ dataType: name, value: [[1, []], 'ab'] }, 'entry 1 is not a pair'],
      ])('refuses %j', (json, message) => {
        expectError(() => Collection.fromJSON(json), TypeError, `${name}: ${message}`);
      });
    });
  });
}
