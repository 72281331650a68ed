import assert from 'node:assert';
import { inspect, stripVTControlCharacters } from 'node:util';
import { computed, isReactive, reactive } from '@vue/reactivity';
import { countAlive } from './garbage.js';
import {
  expectError,
  fixture,
  ITERATOR_PROTOTYPE,
  ODD_KEYS,
  once,
  SYMBOLS,
  upTo,
  viaJSON,
} from './helpers.js';

/**
 * The rules that all the mutable maps keep. `subject` says how one map spells each operation:
 * `from(pairs)`, `add(map, key, value)`, `remove(map, key)`, `has(map, key)`, `size(map)`,
 * `pairs(map)` (a lazy iterator of `[key, value]`), `iterators` (method names), and `shown` (what
 * `console.log` gives for a → 1, b → 2). A map that sorts its keys lists some as `keys`, in order.
 */
export function mutableContract(name, MapClass, subject) {
  const { from, add, remove, has, size, pairs } = subject;
  const sample = () => from(Object.entries({ a: 1, b: 2 }));
  const iterators = [...subject.iterators, Symbol.iterator];

  describe(`${name} keeps the shared rules`, () => {
    describe('keys', () => {
      it('stores, finds and removes any key', () => {
        const keys = subject.keys ?? [...ODD_KEYS, ...SYMBOLS, /a/, /a/];
        const entries = keys.map((key, index) => [key, index]);
        const map = from(entries);
        expect([...pairs(map)]).toStrictEqual(entries);
        for (const key of keys) {
          expect([has(map, key), remove(map, key)]).toEqual([true, true]);
          expect([has(map, key), remove(map, key)]).toEqual([false, false]);
        }
        expect([size(map), [...map]]).toEqual([0, []]);
      });

      it('stores any value', () => {
        const values = ODD_KEYS.filter((value) => value != null || !subject.ignoresNullish);
        const entries = values.map((value, index) => [index, value]);
        expect([...pairs(from(entries))]).toStrictEqual(entries);
      });

      it('takes -0 and 0 as one key', () => {
        const map = from([[-0, 'x']]);
        expect([has(map, 0), [...pairs(map)]]).toEqual([true, [[0, 'x']]]);
      });
    });

    it('lets go of the keys and values that it no longer has', async () => {
      const map = from([]);
      const refs = upTo(100).flatMap((id) => {
        const [key, value] = [{ id }, { of: id }];
        add(map, key, value);
        return [new WeakRef(key), new WeakRef(value)];
      });
      // In a function of its own, so that no variable of this one holds a key.
      upTo(30).forEach((step) => remove(map, refs[6 * step].deref()));
      expect([await countAlive(refs), size(map)]).toEqual([2 * 70, 70]);
      map.clear();
      expect([await countAlive(refs), size(map)]).toEqual([0, 0]);
    });

    describe('sources', () => {
      it('reads a one-shot generator', () => {
        expect(from(once(Object.entries({ a: 1, b: 2 })))).toEqual(sample());
      });

      it.each([5, true, {}])('refuses the source %p', (source) => {
        expectError(() => from(source), TypeError, `${name}: the source is not iterable`);
      });

      it.each(['ab', null, 7, [1], [1, 2, 3]].map((entry) => [entry]))(
        'refuses the entry %p, and says where it is',
        (entry) => {
          expectError(() => from([['a', 1], entry]), TypeError, `${name}: entry 1 is not a pair`);
        },
      );
    });

    describe('iterators', () => {
      it.each(iterators)('%p is iterable, has the helpers, and stays done', (method) => {
        const map = sample();
        const iterator = map[method]();
        expect(Object.prototype.isPrototypeOf.call(ITERATOR_PROTOTYPE, iterator)).toBe(true);
        expect([...iterator]).toHaveLength(2);
        add(map, 'c', 3);
        expect([iterator.next(), iterator.next()]).toStrictEqual(
          Array(2).fill({ value: undefined, done: true }),
        );
      });

      it.each(iterators)('%p goes on after a break', (method) => {
        const iterator = sample()[method]();
        const [first] = iterator;
        expect([first, ...iterator]).toEqual([...sample()[method]()]);
      });

      it.each(iterators)('%p sees additions and skips removals', (method) => {
        const map = sample();
        const iterator = map[method]();
        const first = iterator.next().value;
        remove(map, 'b');
        add(map, 'c', 3);
        expect([first, ...iterator]).toEqual([...from(Object.entries({ a: 1, c: 3 }))[method]()]);
      });

      it('forEach passes thisArg and the map, and follows changes', () => {
        const map = sample();
        const self = {};
        const keys = [];
        map.forEach(function (_value, key, third) {
          expect(this).toBe(self);
          expect(third).toBe(map);
          keys.push(key);
          if (key === 'a' && remove(map, 'b')) add(map, 'c', 3);
        }, self);
        expect(keys).toEqual(['a', 'c']);
      });

      it('forEach refuses what is no function, even on an empty map', () => {
        expectError(
          () => from([]).forEach({}),
          TypeError,
          `${name}: the callback is not a function`,
        );
      });

      it('ends when the map is cleared', () => {
        const map = sample();
        add(map, 'a', 3);
        const iterator = pairs(map);
        iterator.next();
        map.clear();
        expect([[...iterator], size(map)]).toEqual([[], 0]);
      });
    });

    describe('in the ecosystem', () => {
      it('is deeply equal to a map with the same contents, whatever its history', () => {
        const other = from([['z', 9], ...pairs(sample())]);
        remove(other, 'z');
        expect(other).toStrictEqual(sample());
        assert.deepStrictEqual(other, sample());
      });

      it.each([{ a: 1, b: 3 }, { a: 1, c: 2 }, { a: 1 }, {}])('is not equal to %j', (contents) => {
        const other = from(Object.entries(contents));
        expect(other).not.toEqual(sample());
        assert.notDeepStrictEqual(other, sample());
      });

      it('clones into an equal, independent map', () => {
        const map = sample();
        const copy = map.clone();
        assert.deepStrictEqual(copy, map);
        add(copy, 'a', 7);
        remove(copy, 'b');
        assert.deepStrictEqual(map, sample());
      });

      it.each([
        ['a Proxy', (map) => new Proxy(map, {})],
        ['Vue', reactive],
      ])('works behind %s, with objects too', (_, wrap) => {
        const map = wrap(sample());
        const key = { id: 1 };
        add(map, key, { id: 2 });
        expect([has(map, key), size(map)]).toEqual([true, 3]);
        expect([...pairs(map.clone())]).toEqual([...pairs(sample()), [{ id: 1 }, { id: 2 }]]);
        expect(remove(map, key)).toBe(true);
        expect(map.toJSON()).toEqual(sample().toJSON());
      });

      it('works when frozen, as a Map does', () => {
        const map = Object.freeze(from(upTo(40).map((n) => [n, n])));
        for (const n of upTo(39)) remove(map, n);
        add(map, 'c', 3);
        expect([size(map), [...pairs(map)].join(' ')]).toEqual([2, '39,39 c,3']);
        map.clear();
        expect(size(map)).toBe(0);
      });

      it('takes the entries of another map whose fields are assigned to it', () => {
        const map = Object.assign(from([['z', 9]]), sample());
        expect([size(map), has(map, 'z'), [...pairs(map)]]).toEqual([
          2,
          false,
          [...pairs(sample())],
        ]);
      });

      it('lets Vue track its changes', () => {
        const map = reactive(sample());
        const seen = [() => size(map), () => has(map, 'c'), () => [...pairs(map)].join(' ')].map(
          (read) => computed(read),
        );
        const current = () => seen.map((ref) => ref.value);
        expect([isReactive(map), current()]).toEqual([true, [2, false, 'a,1 b,2']]);
        add(map, 'c', 3);
        expect(current()).toEqual([3, true, 'a,1 b,2 c,3']);
        remove(map, 'a');
        expect(current()).toEqual([2, true, 'b,2 c,3']);
        add(map, 'c', 4);
        expect(current()[2]).toMatch(/c,4$/);
        map.clear();
        expect(current()).toEqual([0, false, '']);
      });
    });

    describe('console.log', () => {
      it('shows the class, size and entries', () => {
        expect(inspect(sample())).toBe(subject.shown);
        expect(inspect(from([]))).toBe(`${name}(0) {}`);
      });

      it('honours depth, colours and length', () => {
        expect(inspect({ map: sample() }, { depth: 0 })).toBe(`{ map: [${name}] }`);
        expect(inspect(from([[{ id: 1 }, 1]]), { depth: 0 })).toContain('{ [Object] ');
        const coloured = inspect(sample(), { colors: true });
        expect(coloured).toContain("\x1b[32m'a'\x1b[39m");
        expect(stripVTControlCharacters(coloured)).toBe(subject.shown);
        const long = inspect(from(upTo(500).map((n) => [n, n])));
        expect(long).toMatch(/\n {2}\.\.\. 400 more items\n}$/);
      });

      it('shows itself to a tool that passes its hook nothing, and names its type to any copy', () => {
        expect(sample()[inspect.custom]()).toMatch(
          new RegExp(`^${name} { a <?=> .+, b <?=> .+ }$`),
        );
        expect(sample()[Symbol.for('relmap.dataType')]).toBe(name);
      });

      it('survives a cycle', () => {
        const map = sample();
        add(map, 'self', map);
        expect(inspect(map, { depth: null })).toContain('[Circular]');
      });
    });

    describe('JSON', () => {
      it('survives a round trip', () => {
        const map = sample();
        add(map, 'a', 5);
        assert.deepStrictEqual(MapClass.fromJSON(viaJSON(map)), map);
      });

      it.each([1, 'name', [['a', 1]], new Map(), { x: 1 }, new Date(0)])(
        'restores with the index or key %p after the JSON',
        (key) => {
          assert.deepStrictEqual(MapClass.fromJSON(viaJSON(sample()), key), sample());
        },
      );

      it('loads the stored fixture, and writes it the same', () => {
        const stored = fixture(name);
        expect(MapClass.fromJSON(stored)).toStrictEqual(subject.stored());
        expect(viaJSON(subject.stored())).toEqual(stored);
      });

      it.each([
        [undefined],
        [null],
        ['{}'],
        [[]],
        [{ dataType: 'Other', value: [] }],
        [{ dataType: name }],
        [{ dataType: name, value: {} }],
      ])('refuses %j', (json) => {
        expectError(() => MapClass.fromJSON(json), TypeError, `${name}: the JSON is not`);
      });

      it.each(['ab', [1], ...(subject.badStoredEntries ?? [])].map((entry) => [entry]))(
        'refuses the stored entry %j, and says where it is',
        (entry) => {
          const json = { dataType: name, value: [...sample().toJSON().value, entry] };
          expectError(() => MapClass.fromJSON(json), TypeError, `${name}: entry 2 `);
        },
      );
    });
  });
}
