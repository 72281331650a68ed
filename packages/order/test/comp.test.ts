import { ascendingKeys, expectError, upTo } from '@relmap/test-kit';
import { Comp, compareBy, comparing, defaultComp, toComp } from '../src/index.js';

it.each([
  ['a comparison', Comp.defaultComp().compare],
  ['a search', (a, b) => comparing(defaultComp(), a)(b)],
])('has a default order that is total, in %s', (_, compare) => {
  const indexes = upTo(ascendingKeys().length);
  expect(ascendingKeys().map((a) => ascendingKeys().map((b) => Math.sign(compare(a, b))))).toEqual(
    indexes.map((a) => indexes.map((b) => Math.sign(a - b))),
  );
});

it('puts a tuple before those that it starts, however deep it lies', () => {
  for (const depth of [0, 20]) {
    const [short, long] = [
      [[], 2],
      [[undefined], 1],
    ].map((key) => upTo(depth).reduce((inner) => [inner], key));
    expect(
      [short, long].map((key) =>
        Math.sign(defaultComp().compare(key, short) + defaultComp().compare(key, long)),
      ),
    ).toEqual([-1, 1]);
  }
});

it('takes words of either case as one key', () => {
  expect(Comp.stringCaseInsensitiveComp().compare('aB', 'Ab')).toBe(0);
});

it('has one default order', () => expect(Comp.defaultComp()).toBe(defaultComp()));

it.each([
  [Comp.numberComp(), [NaN, 10, 9], [9, 10, NaN], '1'],
  [Comp.stringComp('sv'), ['ä', 'Z', 'a'], ['a', 'Z', 'ä'], 1],
  [Comp.stringCaseInsensitiveComp(), ['Z', 'a'], ['a', 'Z'], 1],
  [Comp.dateComp(), [new Date(2), new Date(1)], [new Date(1), new Date(2)], 1],
  [Comp.invert(Comp.numberComp()), [1, 3, 2], [3, 2, 1], '1'],
])('order %# sorts its own keys and refuses others', (comp, keys, expected, foreign) => {
  expect(keys.toSorted(comp.compare)).toEqual(expected);
  expect([keys[0], foreign].map(comp.isComparable)).toEqual([true, false]);
});

it('takes a number or a bigint for an answer, and nothing else', () => {
  const answers = [-2, 3n, true, '1', undefined];
  for (const make of [(compare) => compare, (compare) => ({ isComparable: Boolean, compare })]) {
    const comps = answers.map((answer) =>
      toComp(
        'Box',
        make(() => answer),
      ),
    );
    expect(comps.map((comp) => comparing(comp, 1)(2))).toEqual([-2, 3, NaN, NaN, NaN]);
  }
});

it.each([Infinity, NaN])('calls %p equal to itself under a subtracting comparator', (key) => {
  expect(
    compareBy(
      toComp('Box', (a, b) => a - b),
      key,
      key,
    ),
  ).toBe(0);
});

it.each([{ compare: () => 0 }, { isComparable: () => true }, 'ascending'])(
  'refuses %p as an order',
  (order) => {
    expectError(() => toComp('Box', order), TypeError, 'Box: comp is neither a function nor');
    expectError(() => Comp.invert(order), TypeError, 'Comp: comp is neither a function nor');
  },
);

it('answers NaN for two keys that have no default order', () => {
  const { compare } = Comp.defaultComp();
  const pairs = [
    [Symbol(), Symbol()],
    [[Symbol()], [Symbol()]],
    [{ a: Symbol() }, { a: Symbol() }],
    [Symbol('same'), Symbol('same')],
  ];
  expect(pairs.map(([a, b]) => compare(a, b))).toEqual(pairs.map(() => NaN));
});

it('takes the locales that Intl.Collator takes', () => {
  for (const locales of [new Intl.Locale('sv'), Object.freeze(['sv', 'en'])])
    expect(Comp.stringComp(locales).compare('z', 'ä')).toBeLessThan(0);
});
