import { expectError, upTo } from '@relmap/test-kit';
import { Eq, Hasher } from '../src/index.js';

const strings = Hasher.stringHasher();

it.each([
  [Hasher.booleanHasher(), [0]],
  [Hasher.numberHasher(), ['1', 1n]],
  [Hasher.bigintHasher(), [1]],
  [strings, [1, null]],
  [Hasher.stringCaseInsensitiveHasher(), [1]],
  [Hasher.dateHasher(), [0, {}]],
  [Hasher.createValueOfHasher(Date), [Object(true), null]],
  [Hasher.createValueOfHasher(Date, strings), [new Date()]],
  [Hasher.arrayHasher(), ['ab', new Set()]],
  [Hasher.arrayHasher({ itemHasher: strings }), [[1, 'a'], Array(1)]],
  [Hasher.streamSourceHasher(), [null, {}]],
  [Hasher.objectHasher(), [null, 'a', new Date(), new Map()]],
  [
    Hasher.objectHasher({ keyHasher: strings, valueHasher: strings }),
    [{ a: 'a', b: 1 }, { [Symbol()]: 'a' }],
  ],
  [Hasher.tupleSymmetric(strings), ['ab', ['a'], ['a', 1], [1, 'a']]],
])('hasher %# refuses what it cannot hash', (hasher, values) => {
  expect(values.filter((value) => hasher.isValid(value))).toEqual([]);
});

describe('sampling', () => {
  function itemsRead(name, source, maxStepBits) {
    const hash = jest.fn(() => 0.5);
    Hasher[name]({ itemHasher: { isValid: () => true, hash }, maxStepBits }).hash(source);
    return hash.mock.calls.flat();
  }

  it('spreads over an array, and counts its length', () => {
    expect(itemsRead('arrayHasher', upTo(100), 2)).toEqual([0, 33, 66, 99]);
    expect(itemsRead('arrayHasher', upTo(3), 2)).toEqual([0, 1, 2]);
    expect(itemsRead('arrayHasher', upTo(5000))).toHaveLength(1024);
    const { hash } = Hasher.arrayHasher({ maxStepBits: 0 });
    expect(hash([1, 1])).not.toBe(hash([1, 1, 1]));
  });

  it('ends on an endless source, and closes it', () => {
    const endless = (function* () {
      for (let n = 0; ; n++) yield n;
    })();
    expect(itemsRead('streamSourceHasher', endless)).toEqual(upTo(1024));
    expect(endless.next().done).toBe(true);
  });

  it.each([-1, 1.5, 33, '4'])('refuses the maxStepBits %p', (maxStepBits) => {
    expectError(() => Hasher.arrayHasher({ maxStepBits }), RangeError, 'Hasher: maxStepBits');
  });

  it('closes both sources when iterableEq finds a difference', () => {
    const [a, b] = [1, 2].map(function* (n) {
      for (;;) yield n;
    });
    expect([Eq.iterableEq()(a, a), Eq.iterableEq()(a, b)]).toEqual([true, false]);
    expect([a.next().done, b.next().done]).toEqual([true, true]);
  });
});

describe('text', () => {
  const { hash, eq } = Hasher.anyToStringHasher();
  const cyclic = (id) => {
    const node = { id, toJSON: () => ({ id, next: node }) };
    return [node];
  };

  it('is the JSON of a plain object or array, and String() of the rest', () => {
    const shared = [1];
    expect(hash({ a: shared, b: shared })).toBe(strings.hash('{"a":[1],"b":[1]}'));
    expect([eq(1, '1'), eq(/a/, '/a/'), eq(Symbol('a'), 'Symbol(a)')]).toEqual([true, true, true]);
    expect([
      eq({ id: 1n }, { id: 2n }),
      eq(cyclic(1), cyclic(1)),
      eq(cyclic(1), cyclic(2)),
    ]).toEqual([false, true, false]);
  });

  it.each(['anyFlatHasher', 'anyShallowHasher', 'anyToStringHasher', 'objectShallowHasher'])(
    '%s takes cycles and bigints, and refuses great depth clearly',
    (name) => {
      const { hash } = Hasher[name]();
      for (const make of [() => cyclic(1), () => [1n], () => Object.create(Object.create(null))]) {
        expect(hash({ part: make() })).toBe(hash({ part: make() }));
      }
      const deep = upTo(50_000).reduce((inner) => [inner], 0);
      expectError(() => hash(deep), RangeError, 'nests over 1024 levels deep');
    },
  );

  it('throws only in anyJsonStringHasher', () => {
    expect(() => Hasher.anyJsonStringHasher().hash([1n])).toThrow('BigInt');
  });

  it('makes property order count from the level where it takes over', () => {
    const [xy, yx] = [
      { x: 1, y: 2 },
      { y: 2, x: 1 },
    ];
    const levels = (eq) => [eq(xy, yx), eq([xy], [yx])];
    expect([Eq.anyFlatEq(), Eq.anyShallowEq(), Eq.anyDeepEq()].map(levels)).toEqual([
      [false, false],
      [true, false],
      [true, true],
    ]);
  });

  it('never merges two objects just because they print alike', () => {
    expect(Eq.anyFlatEq()(new Map([[1, 1]]), new Map([[2, 2]]))).toBe(false);
  });
});

it('takes a pair in either order', () => {
  const eq = Eq.tupleSymmetric();
  expect([eq([1, 2], [2, 1]), eq([1, 2], [1, 1]), eq([1, 1], [2, 1])]).toEqual([
    true,
    false,
    false,
  ]);
});
