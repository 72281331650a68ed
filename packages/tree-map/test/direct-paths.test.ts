// Loading an array and `forEach` have direct paths, which must agree with `set` and the iterator.
import { effect, expectError, orderedKey, reactive, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { Comp, TreeMap } from '../src/index.js';
import { checkShape } from './shape.js';

const { compare } = Comp.defaultComp();
const ascending = (length) => upTo(length).map((n) => [n, `value ${n}`]);

describe('loading', () => {
  it('gives what setting each entry gives, wherever the keys stop ascending', () => {
    const keys = fc.array(orderedKey, { maxLength: 200, size: 'max' });
    const comp = fc.constantFrom(undefined, (a, b) => compare(a, b));
    const property = fc.property(
      keys,
      keys,
      comp,
      fc.boolean(),
      (first, rest, comp, isDistinct) => {
        const sorted = first.map((key) => [key]).sort(compare);
        const start = sorted.filter(
          (key, at) => !isDistinct || at === 0 || compare(sorted[at - 1], key),
        );
        const entries = [...start.map(([key]) => key), ...rest].map((key, at) => [key, at]);
        const [loaded, expected] = [entries, null].map((source) => new TreeMap(source, { comp }));
        for (const [key, value] of entries) expected.set(key, value);
        checkShape(loaded);
        expect([...loaded]).toEqual([...expected]);
      },
    );
    fc.assert(property, { numRuns: 40 });
  });

  it.each([1, 63, 64, 65, 128, 5000])('builds a sound tree of %i ascending keys', (size) => {
    const map = new TreeMap(Object.freeze(ascending(size)));
    checkShape(map);
    expect([...map]).toEqual(ascending(size));
    checkShape(map.set(size, '').set(-1, ''));
  });

  it('stores -0 as 0, and NaN last', () => {
    const map = new TreeMap([-0, Infinity, NaN, NaN].map((key, at) => [key, at]));
    expect([...map]).toEqual([
      [0, 0],
      [Infinity, 1],
      [NaN, 3],
    ]);
  });

  it.each([0, 1, 63, 64, 99])('names the first bad entry, at %i', (at) => {
    const load = (bad) => () => new TreeMap([...ascending(100).with(at, bad), 'a later fault']);
    for (const bad of [null, 'ab', [1000], [1000, 1, 1]])
      expectError(load(bad), TypeError, `entry ${at} is not a pair`);
    expectError(load([Symbol(), 1]), TypeError, `entry ${at}: `);
    const holey = ascending(100);
    Reflect.deleteProperty(holey, at);
    expectError(() => new TreeMap(holey), TypeError, `entry ${at} is not a pair`);
  });

  it('takes a source that yields one pair again and again', () => {
    function* reusing() {
      const pair = [];
      for (const entry of ascending(200)) yield Object.assign(pair, entry);
    }
    expect([...new TreeMap(reusing())]).toEqual(ascending(200));
  });

  it('reads an array through its own iterator, if it has one', () => {
    const source = Object.assign(ascending(3), { [Symbol.iterator]: () => [[7, 'own']].values() });
    expect([...new TreeMap(source)]).toEqual([[7, 'own']]);
  });

  it("calls a subclass's set for each entry, before it reads the next", () => {
    const seen = [];
    class Watched extends TreeMap {
      set(key, value) {
        seen.push(this);
        return super.set(key, value);
      }
    }
    function* readingTheMap() {
      for (const n of upTo(200)) yield [n, seen.at(-1)?.size ?? 0];
    }
    expect([...new Watched(readingTheMap()).values()]).toEqual(upTo(200));
    expect([new Watched(ascending(200)).size, seen.length]).toEqual([200, 400]);
  });
});

describe('forEach', () => {
  it('visits what the iterator does, whatever the callback changes', () => {
    const key = fc.integer({ min: -5, max: 305 });
    const change = fc.oneof(
      { weight: 9, arbitrary: fc.constant(() => undefined) },
      { weight: 5, arbitrary: fc.constant((map, current) => map.delete(current)) },
      {
        weight: 5,
        arbitrary: key.map((key) => (map) => map.set(key + 0.5, 'new').set(key, 'edited')),
      },
      {
        weight: 2,
        arbitrary: key.map((key) => (map) => map.deleteRange({ gte: key, lt: key + 40 })),
      },
      { weight: 1, arbitrary: key.map((key) => (map) => (map.clear(), map.set(key, 'only'))) },
    );
    const property = fc.property(fc.array(change, { maxLength: 40 }), (changes) => {
      function visitsOf(walk) {
        const [map, visits] = [new TreeMap(ascending(300)), []];
        walk(map, (value, key) => changes[visits.push([key, value]) - 1]?.(map, key));
        return visits;
      }
      expect(visitsOf((map, visit) => map.forEach(visit))).toEqual(
        visitsOf((map, visit) => {
          for (const [key, value] of map) visit(value, key);
        }),
      );
    });
    fc.assert(property);
  });

  it('goes on from where a key was, if the callback removes and edits that key', () => {
    const map = new TreeMap([1, 2, 3].map((n) => [[n], n]));
    const visited = [];
    map.forEach((value, key) => {
      visited.push(value);
      map.delete(key);
      key[0] += 10;
    });
    expect(visited).toEqual([1, 2, 3]);
  });

  it.each(['entries', Symbol.iterator])("follows a subclass's own %s", (name) => {
    class Reversed extends TreeMap {
      [name]() {
        return super.entries({ reversed: true });
      }
    }
    const keys = [];
    new Reversed(ascending(3)).forEach((_, key) => keys.push(key));
    expect(keys).toEqual([2, 1, 0]);
  });

  it('lets a Vue effect follow the keys and the values', () => {
    const map = reactive(new TreeMap([[1, { n: 1 }]]));
    const sums = [];
    effect(() => {
      let sum = 0;
      map.forEach(({ n }) => (sum += n));
      sums.push(sum);
    });
    map.set(2, { n: 2 }).set(1, { n: 5 }).get(2).n = 3;
    expect(sums).toEqual([1, 3, 7, 8]);
  });
});
