import { expectEqual, expectError, upTo } from './helpers.js';
import { differencesOf } from './queries-differences.js';

const CORRECT = (a, b) => (a > b ? 1 : a < b ? -1 : 0);
const NEVER_ZERO = [
  ['a > b ? 1 : -1', (a, b) => (a > b ? 1 : -1)],
  ['a < b ? -1 : 1', (a, b) => (a < b ? -1 : 1)],
];

/** Each of 0 to 96 comes about three times, in no order. */
const NUMBERS = upTo(300).map((n) => (n * 37) % 97);

/** The part of `queriesContract` that is about comparators that are wrong in a common way. */
export function comparatorCases(name, { Comp }, { from, keyOf, iterate }) {
  const { keepsTies, refusesNeverZero } = differencesOf(name);

  function answersOf(collection, key) {
    const keysIn = (range) => Array.from(iterate(collection, range), keyOf);
    const neighbours = ['lower', 'floor', 'ceiling', 'higher'].map((method) =>
      [collection[method](key)].filter((entry) => entry !== undefined).map(keyOf),
    );
    return [
      neighbours,
      collection.rank(key),
      keysIn({ gte: key, lte: key }),
      ['gt', 'gte', 'lt', 'lte'].map((end) => collection.count({ [end]: key })),
    ];
  }

  /** `make` turns a number into a key, and `nest` makes an order from a comparator. */
  function expectCorrectAnswers(comp, make, nest = (part) => part, correct = CORRECT) {
    const [real, model] = [comp, correct].map((each) => from(NUMBERS.map(make), nest(each)));
    expectEqual(Array.from(iterate(real), keyOf), Array.from(iterate(model), keyOf));
    for (const n of upTo(98)) expectEqual(answersOf(real, make(n)), answersOf(model, make(n)));
  }

  describe.each(NEVER_ZERO)('under %s', (_, comp) => {
    if (refusesNeverZero) {
      it('and refuses the comparator', () => {
        expectError(() => from([1, 2], comp), TypeError, 'comp must answer 0');
      });
      return;
    }

    it.each([
      ['numbers', Number],
      ['strings', (n) => `key ${n}`],
    ])('and treats identical %s as a correct comparator does', (_, make) => {
      expectCorrectAnswers(comp, make);
    });

    if (!keepsTies) return;

    it.each([
      ['Dates', (n) => new Date(n), undefined],
      ['Dates, inverted', (n) => new Date(n), (part) => Comp.invert(part)],
      ['Dates and null', (n) => (n % 9 ? new Date(n) : null), (part) => Comp.missingLast(part)],
      ['tuples', (n) => [new Date(n >> 2), n % 4], (part) => Comp.tupleComp(part, part)],
    ])('and takes equal %s for ties', (_, make, nest) => {
      expectCorrectAnswers(comp, make, nest);
    });
  });

  if (keepsTies) {
    it('and finds the ties of a comparator that misses only those of undated records', () => {
      const timeOf = ({ due }) => due ?? Number.MAX_VALUE;
      expectCorrectAnswers(
        (a, b) => (a.due === null ? 1 : b.due === null ? -1 : a.due - b.due),
        (n) => ({ due: n % 3 === 2 ? null : n }),
        undefined,
        (a, b) => timeOf(a) - timeOf(b),
      );
    });

    it('and takes equal Dates for ties if the comparator answers 0 only for one object', () => {
      expectCorrectAnswers(
        (a, b) => (a === b ? 0 : a > b ? 1 : -1),
        (n) => new Date(n),
      );
    });
  }

  it('and takes both small forms of a final sigma for one in a prefix that ignores case', () => {
    const words = ['ΘΕΡΟΣ', 'ΘΕΣ', 'ΘΕΣ ΜΟΥ', 'ΘΕΣΣΑΛΟΝΙΚΗ', 'ΘΕΤΙΣ'];
    const collection = from(words, Comp.stringCaseInsensitiveComp());
    for (const prefix of ['ΘΕΣ', 'θεσ', 'θες'])
      expect(Array.from(iterate(collection, { prefix }), keyOf)).toEqual(words.slice(1, 4));
    expect([collection.count({ prefix: 'ΘΕΣΣ' }), collection.count({ prefix: 'θεςσ' })]).toEqual([
      1, 0,
    ]);
  });
}
