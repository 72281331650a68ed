// The default `compare`, called by a comparator of the user's with keys that the default order
// refuses.
import { Comp } from '../src/index.js';

const { compare } = Comp.defaultComp();

class User {
  #name;
  constructor(name) {
    this.#name = name;
  }
  get name() {
    return this.#name;
  }
}

class Money {
  constructor(cents, currency) {
    Object.assign(this, { cents, currency });
  }
  valueOf() {
    return this.cents;
  }
}

const [ada, bo] = [new User('ada'), new User('bo')];
const closure = () => () => 0;
const ring = (user) => ((node) => Object.assign(node, { node }))({ user });

it.each([
  ['instances', ada, bo],
  ['instances in tuples', [10, ada], [10, bo]],
  ['instances in cycles', ring(ada), ring(bo)],
  ['Sets', new Set([1, 2]), new Set([1, 3])],
  [
    'Maps',
    new Map([
      [1, 1],
      [2, 2],
    ]),
    new Map([[1, 1]]),
  ],
  ['an empty Set and an empty Map', new Set(), new Map()],
  ['typed arrays of two types', Uint8Array.of(1), Int8Array.of(1)],
  ['instances that differ in a bigint', new Money(5, 1n), new Money(5, 2n)],
  ['instances that differ in a Set', new Money(5, new Set([1])), new Money(5, new Set([2]))],
  ['instances that differ in a cycle', new Money(5, ring(1)), new Money(5, ring(2))],
  ['functions with one source', closure(), closure()],
  ['instances with one value and other fields', new Money(5, 'EUR'), new Money(5, 'USD')],
])('answers NaN for different %s', (_, a, b) => {
  expect([compare(a, b), compare(b, a), Comp.invert(compare).compare(a, b)]).toEqual([
    NaN,
    NaN,
    NaN,
  ]);
});

it.each([
  ['one instance in two tuples', () => [10, ada]],
  ['equal cycles', () => ring(ada)],
  ['equal Sets', () => new Set([1, 2])],
  ['equal URLs', () => [null, new URL('https://a.example')]],
  ['instances with one value and the same fields', () => new Money(5, ['EUR'])],
])('answers 0 for %s', (_, make) => {
  expect(compare(make(), make())).toBe(0);
});

it('lets a later difference decide', () => {
  const records = [3, 1, 2].map((id) => ({ id, owner: new User(id) }));
  records.sort((a, b) => compare(a.owner, b.owner) || a.id - b.id);
  expect(records.map(({ id }) => id)).toEqual([1, 2, 3]);
  expect([compare([ada, 1], [bo, 2]), compare({ a: ada, b: 2 }, { a: bo, b: 1 })]).toEqual([-1, 1]);
});
