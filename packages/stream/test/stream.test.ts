import { boom, expectError, ITERATOR_PROTOTYPE } from '@relmap/test-kit';
import fc from 'fast-check';
import { Reducer, Stream, streamOver, TraverseState } from '../src/index.js';

const isEven = (n) => n % 2 === 0;

/** An endless source that records how far it was read, and whether it was closed. */
function watched() {
  const log = { read: 0, closed: false };
  function* count() {
    try {
      for (;;) yield log.read++;
    } finally {
      log.closed = true;
    }
  }
  return [Stream.from({ [Symbol.iterator]: count }), log];
}

describe('a stream', () => {
  it('agrees with an array, however its steps are chained and however often it is read', () => {
    const steps = {
      map: (n) => [(s) => s.map((x, i) => x * n + i), (a) => a.map((x, i) => x * n + i)],
      filter: () => [
        (s) => s.filter((x, i) => isEven(x + i)),
        (a) => a.filter((x, i) => isEven(x + i)),
      ],
      negate: () => [(s) => s.filter(isEven, { negate: true }), (a) => a.filter((x) => !isEven(x))],
      flatMap: () => [
        (s) => s.flatMap((x, i) => (i ? [x, i] : undefined)),
        (a) => a.flatMap((x, i) => (i ? [x, i] : [])),
      ],
      take: (n) => [(s) => s.take(n), (a) => a.slice(0, Math.max(n, 0))],
      drop: (n) => [(s) => s.drop(n), (a) => a.slice(Math.max(n, 0))],
      concat: (n) => [(s) => s.concat([n], undefined, Stream.of(1)), (a) => [...a, n, 1]],
    };
    const step = fc.tuple(
      fc.constantFrom(...Object.values(steps)),
      fc.integer({ min: -1, max: 6 }),
    );
    fc.assert(
      fc.property(fc.array(fc.nat(9)), fc.array(step, { maxLength: 5 }), (array, chain) => {
        let stream = Stream.from(array);
        for (const [onStream, onArray] of chain.map(([make, n]) => make(n))) {
          [stream, array] = [onStream(stream), onArray(array)];
        }
        expect([stream.toArray(), stream.count()]).toEqual([array, array.length]);
        expect([stream.first(), stream.last()]).toEqual([array[0], array.at(-1)]);
        for (const method of ['find', 'some', 'every'])
          expect(stream[method](isEven)).toBe(array[method](isEven));
        expect(stream.fold('', (text, x, i) => `${text}${i}:${x}`)).toBe(
          array.map((x, i) => `${i}:${x}`).join(''),
        );
      }),
    );
  });

  it('does no work until it is read', () => {
    const [stream, log] = watched();
    stream.map(boom).filter(boom).flatMap(boom).drop(1).concat(stream).take(5);
    expect([stream.take(0).count(), log.read]).toEqual([0, 0]);
  });

  const haltAtTwo = (result) => (_item, index, halt) => (index === 2 && halt(), result);
  it.each([
    ['take', (s) => s.map(String).take(3).count(), 3],
    ['first', (s) => s.drop(2).first(), 2],
    ['find', (s) => s.concat([]).find((n) => n > 1), 2],
    ['some', (s) => s.some((n) => n > 1), true],
    ['every', (s) => s.every((n) => n < 2), false],
    ['filter', (s) => s.filter(haltAtTwo(true)).count(), 3],
    ['flatMap', (s) => s.flatMap(haltAtTwo([1, 1])).count(), 6],
    ['forEach', (s) => s.forEach(haltAtTwo()), undefined],
    ['fold', (s) => s.fold(0, (sum, ...args) => sum + haltAtTwo(1)(...args)), 3],
    [
      'an inner flatMap',
      (s) =>
        Stream.of(1)
          .flatMap(() => s)
          .take(3)
          .last(),
      2,
    ],
    ['an error', (s) => expect(() => s.drop(2).map(boom).count()).toThrow('boom'), undefined],
  ])('reads no further than %s needs, and closes its source', (_, run, result) => {
    const [stream, log] = watched();
    expect([run(stream), log]).toEqual([result, { read: 3, closed: true }]);
  });

  it('tells an undefined item from no item', () => {
    const [one, none] = [Stream.of(undefined), Stream.empty()];
    expect([one.first(boom), one.last(boom), one.find(() => true, { otherwise: boom })]).toEqual(
      Array(3).fill(undefined),
    );
    expect([none.first(1), none.last(() => 2), none.find(boom, { otherwise: 3 })]).toEqual([
      1, 2, 3,
    ]);
  });

  it('has an iterator with fastNext and the helpers', () => {
    const wrapped = Stream.of(1, 2);
    const iterator = Stream.from({ [Symbol.iterator]: () => wrapped[Symbol.iterator]() })[
      Symbol.iterator
    ]();
    expect(Object.getPrototypeOf(iterator)).toBe(ITERATOR_PROTOTYPE);
    expect([iterator.fastNext(boom), ...iterator, iterator.fastNext(() => 'end')]).toEqual([
      1,
      2,
      'end',
    ]);
  });

  it('carries a state across calls to forEach', () => {
    const state = TraverseState(5);
    const indexes = [];
    const visit = (_item, index, halt) => indexes.push(index) === 3 && halt();
    for (let round = 0; round < 3; round++) Stream.of('a', 'b').forEach(visit, { state });
    state.reset();
    Stream.of('a').forEach(visit, { state });
    expect(indexes).toEqual([5, 6, 7, 5]);
  });
});

describe('making streams', () => {
  it('joins sources, and keeps a stream as it is', () => {
    const stream = Stream.from(new Set([1]), undefined, 'ab');
    expect(stream.toArray()).toEqual([1, 'a', 'b']);
    expect(Stream.from(stream)).toBe(stream);
    expect(Stream.from(undefined)).toBe(Stream.empty());
  });

  it.each([
    [{ start: 1, end: 3 }, undefined, [1, 2, 3]],
    [{ amount: 2 }, undefined, [0, 1]],
    [{ start: 3, end: 1 }, undefined, []],
    [{ start: 3, end: -1 }, { delta: -2 }, [3, 1, -1]],
    [{ start: 1, amount: 3 }, { delta: -0.5 }, [1, 0.5, 0]],
  ])('makes the range %j with %j', (range, options, numbers) => {
    expect(Stream.range(range, options).toArray()).toEqual(numbers);
  });

  it('opens a new iterator for each reading', () => {
    const stream = streamOver(() => [1, 2].values());
    expect([stream.count(), stream.count()]).toEqual([2, 2]);
    expect(streamOver()).toBe(Stream.empty());
  });

  it('makes random numbers for ever', () => {
    const numbers = Stream.random().take(50).toArray();
    expect(new Set(numbers.filter((n) => n >= 0 && n < 1)).size).toBe(50);
  });

  it.each([
    [() => Stream.from(null), TypeError, 'the source is not iterable'],
    [() => Stream.of(1).concat(2), TypeError, 'the source is not iterable'],
    [
      () =>
        Stream.of(1)
          .flatMap((n) => n)
          .count(),
      TypeError,
      'the source is not iterable',
    ],
    [() => Stream.of(1).take(1.5), RangeError, 'the amount is not an integer'],
    [() => Stream.of(1).drop(NaN), RangeError, 'the amount is not an integer'],
    [() => Stream.range({ amount: '2' }), RangeError, 'the amount is not an integer'],
    [() => Stream.range({ end: NaN }), RangeError, 'end is not a number'],
    [() => Stream.range({ start: NaN }), RangeError, 'start and delta must be finite'],
    [() => Stream.range({ end: 1 }, { delta: 0 }), RangeError, 'start and delta must be finite'],
  ])('refuses bad input %#', (action, type, message) => {
    expectError(action, type, `Stream: ${message}`);
  });
});

describe('a reducer', () => {
  it('starts afresh in each run, and may halt', () => {
    const firstTwo = Reducer.create(
      () => [],
      (items, item, index, halt) => {
        items.push(item);
        if (index === 1) halt();
        return items;
      },
      (items) => items.join('+'),
    );
    expect([Stream.range({}).reduce(firstTwo), Stream.of('a').reduce(firstTwo)]).toEqual([
      '0+1',
      'a',
    ]);
  });
});

describe('a long chain', () => {
  const chain = (step) =>
    Array.from({ length: 20_000 }).reduce((stream, _, n) => step(stream, n), Stream.of(-1));

  it.each([
    ['concat', (stream, n) => stream.concat([n]), 20_001, 19_999],
    ['concat at the front', (stream, n) => Stream.from([n], stream), 20_001, -1],
    ['map', (stream) => stream.map((item) => item + 1), 1, 19_999],
    ['flatMap', (stream) => stream.flatMap((item) => [item]), 1, -1],
    ['concat and drop', (stream, n) => stream.concat([n]).drop(1), 1, 19_999],
  ])('of %s needs no stack', (_, step, count, last) => {
    const stream = chain(step);
    expect([stream.count(), stream.last()]).toEqual([count, last]);
  });
});

it('honours negate in find, some and every', () => {
  const [stream, isOdd, negate] = [Stream.of(1, 2), (n) => n % 2 === 1, true];
  expect([
    stream.find(isOdd, { negate }),
    stream.take(1).find(isOdd, { negate, otherwise: 0 }),
  ]).toEqual([2, 0]);
  expect([stream.some(isOdd, { negate }), stream.take(1).some(isOdd, { negate })]).toEqual([
    true,
    false,
  ]);
  expect([stream.every(isOdd, { negate }), stream.drop(1).every(isOdd, { negate })]).toEqual([
    false,
    true,
  ]);
});

it.each(['map', 'filter', 'flatMap', 'find', 'some', 'every', 'forEach', 'fold'])(
  '%s refuses a callback that is no function, even with no items',
  (method) => {
    expect(() => Stream.empty()[method]('no')).toThrow('Stream: the callback is not a function');
  },
);

it('ignores an unknown option, but refuses a range of which it knows nothing', () => {
  const answers = ['find', 'some', 'every'].map((method) =>
    Stream.of(1)[method](Boolean, { invert: true }),
  );
  expect([answers, Stream.range({ amount: 2 }, { step: 2 }).toArray()]).toEqual([
    [1, true, true],
    [0, 1],
  ]);
  expect(() => Stream.range({ from: 1, to: 3 })).toThrow('Stream: the option from');
});

it("calls a reducer's methods with their this", () => {
  const start = () => ({
    sum: 0,
    next(n) {
      this.sum += n;
    },
    result() {
      return this.sum;
    },
  });
  expect(Stream.of(1, 2).reduce({ start })).toBe(3);
});
