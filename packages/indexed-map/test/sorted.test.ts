import {
  computed,
  effect,
  expectEqual,
  expectError,
  reactive,
  readonly,
  upTo,
} from '@relmap/test-kit';
import { Comp, inOrder } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import fc from 'fast-check';
import { IndexedMap } from '../src/index.js';

const id = (card) => card.id;
const due = (card) => card.due;
const idsOf = (cards) => Array.from(cards, id);
const sample = () =>
  new IndexedMap([{ id: 3, due: 1 }, { id: 1, due: 2 }, { id: 2, due: 1 }, { id: 4 }], { id });

it('orders ties by id, leaves out undefined keys, and moves no record for an edit of another field', () => {
  const cards = sample();
  const byDue = cards.sorted(due, { keys: inOrder() });
  cards.put({ id: 2, due: 1, title: 'edited' });
  expect([idsOf(byDue), byDue.min().title, byDue.size]).toEqual([[2, 3, 1], 'edited', 3]);
});

it('keeps records with no key last, under missingLast', () => {
  const comp = Comp.missingLast(Comp.invert(Comp.numberComp()));
  const byDue = sample().sorted((card) => card.due ?? null, { keys: inOrder({ comp }) });
  expect(idsOf(byDue)).toEqual([1, 2, 3, 4]);
});

it("finds the stored record of a record's id, by the map's own rule for ids", () => {
  const cards = new IndexedMap(
    [
      { id: 'Bo', due: 1 },
      { id: 'Ada', due: 2 },
    ],
    { id, ids: byValue({ key: (name) => name.toLowerCase() }) },
  );
  const byDue = cards.sorted(due, { keys: inOrder() });
  expect(
    [
      { id: 'ADA', due: 0 },
      { id: 'cy', due: 1 },
    ].map((card) => [byDue.has(card), byDue.findIndex(card)]),
  ).toEqual([
    [true, 1],
    [false, -1],
  ]);
  cards.put({ id: 'ada', due: 1 });
  expect([idsOf(byDue), byDue.findIndex({ id: 'Ada' })]).toEqual([['Bo', 'ada'], 1]);
});

it('pages on from a record that where would leave out, and refuses one with no key', () => {
  const byDue = sample().sorted(due, { keys: inOrder(), where: (card) => card.id !== 2 });
  expect(idsOf(byDue.page({ after: { id: 2, due: 1 }, offset: 1, limit: 9 }))).toEqual([1]);
  expectError(
    () => byDue.page({ after: { id: 4 }, limit: 1 }),
    TypeError,
    'the record in after has no key',
  );
  expectError(
    () => byDue.page({ after: { id: 4, due: Symbol() }, limit: 1 }),
    TypeError,
    'cannot order the key',
  );
});

it('repeats and skips nothing while other records come and go between pages', () => {
  const card = fc.record({ id: fc.nat(40), due: fc.nat(3) });
  const cardsOf = (maxLength) => fc.array(card, { maxLength, size: 'max' });
  const turns = fc.array(fc.tuple(cardsOf(3), cardsOf(3)), { minLength: 1 });
  fc.assert(
    fc.property(cardsOf(40), turns, fc.boolean(), (first, changes, reversed) => {
      const cards = new IndexedMap(first, { id });
      const byDue = cards.sorted(due, { keys: inOrder() });
      const compare = (a, b) => (reversed ? -1 : 1) * (a.due - b.due || a.id - b.id);
      let after;
      for (const [put, deleted] of changes) {
        const page = byDue.page({ gte: 1, reversed, after, limit: 3 });
        const ahead = [...cards.values()].filter(
          (each) => each.due >= 1 && (!after || compare(each, after) > 0),
        );
        expectEqual(page, ahead.sort(compare).slice(0, 3));
        after = page.at(-1) ?? after;
        cards.batch({ put, delete: idsOf(deleted) });
      }
    }),
  );
});

it('starts at the beginning for a cursor of null, and refuses one with no id', () => {
  const byDue = sample().sorted(due, { keys: inOrder() });
  expect(idsOf(byDue.page({ after: null, limit: 1 }))).toEqual([2]);
  expectError(() => byDue.page({ after: { due: 1 }, limit: 1 }), TypeError, 'or no id');
});

describe('bad input', () => {
  it.each([
    [Comp.numberComp(), 0, null],
    [Comp.stringComp(), '5', 5],
    [Comp.dateComp(), new Date(0), null],
    [Comp.tupleComp(Comp.numberComp()), [1], null],
  ])('refuses an edit to a key that the order does not accept (%#)', (comp, good, bad) => {
    const cards = new IndexedMap([{ id: 1, due: good }], { id });
    cards.sorted(due, { keys: inOrder({ comp }) });
    expectError(() => cards.put({ id: 1, due: bad }), TypeError, 'cannot order the key');
    expect(cards.get(1).due).toBe(good);
  });

  it.each([[undefined], [{}], [{ keys: byValue() }], [inOrder()]])(
    'refuses the options %p',
    (options) => {
      expectError(
        () => sample().sorted(due, options),
        TypeError,
        'sorted needs the option keys: inOrder()',
      );
    },
  );

  it.each([
    [
      { id: Symbol(), due: 1 },
      'entry 1: a sorted index breaks ties by id, and the id Symbol() has no default order',
    ],
    [{ id: new Date(0), due: 1 }, 'two ids are equal in the default order'],
    [{ id: 9, due: new Map() }, 'entry 1: cannot order the key'],
  ])('refuses the record %p, and changes nothing', (card, message) => {
    const cards = sample().put({ id: new Date(0), due: 1 });
    const byDue = cards.sorted(due, { keys: inOrder() });
    const before = [...byDue];
    expectError(() => cards.putAll([{ id: 1, due: 0 }, card]), TypeError, message);
    expect([[...byDue], byDue.findIndex({ id: 1 }), cards.size]).toEqual([before, 3, 5]);
  });
});

it('is emptied by clear and by dropIndex', () => {
  const cards = sample();
  const [kept, dropped] = upTo(2).map(() => cards.sorted(due, { keys: inOrder() }));
  expect([cards.dropIndex(dropped), cards.dropIndex(dropped), dropped.size]).toEqual([
    true,
    false,
    0,
  ]);
  cards.clear();
  cards.put({ id: 7, due: 1 });
  expect([idsOf(kept), kept.has({ id: 1 }), dropped.size]).toEqual([[7], false, 0]);
});

describe('Vue', () => {
  const withIndex = (cards) => ({ cards, byDue: cards.sorted(due, { keys: inOrder() }) });
  const READS = [
    (index) => index.page({ limit: 2 }).map((card) => card.title),
    (index) => idsOf(index),
    (index) => index.findIndex({ id: 5 }),
    (index) => index.count({ lte: 1 }),
  ];

  it.each([
    ['a reactive map', () => withIndex(reactive(sample()))],
    ['a map that became reactive with its index', () => reactive(withIndex(sample()))],
  ])('tracks the index of %s, in a synchronous effect too', (_, create) => {
    const [state, plain] = [create(), withIndex(sample())];
    const seen = [];
    READS.forEach((read, at) => effect(() => (seen[at] = read(state.byDue))));
    for (const change of [
      ({ cards }) => cards.put({ id: 5, due: 0 }),
      ({ cards }) => cards.update(2, (card) => ({ ...card, title: 'new' })),
      ({ cards }) => cards.update(5, (card) => Object.assign(card, { due: 9 })),
      ({ cards }) => cards.batch({ put: [Object.assign(cards.get(5), { id: 0 })], delete: [5] }),
      ({ cards }) => cards.delete(3),
      ({ cards, byDue }) => cards.dropIndex(byDue),
    ]) {
      [state, plain].forEach(change);
      expect(seen).toEqual(READS.map((read) => read(plain.byDue)));
    }
  });

  it('finds a record whose id is an object, and was there before the index', () => {
    const key = { n: 1 };
    const { cards, byDue } = withIndex(reactive(new IndexedMap([{ id: key, due: 1 }], { id })));
    expect([byDue.findIndex(cards.get(key)), byDue.has({ id: reactive(key) })]).toEqual([0, true]);
  });

  it('does not wake a page for an edit of a record beyond it', () => {
    const { cards, byDue } = withIndex(reactive(sample()));
    const read = jest.fn(() => byDue.page({ limit: 1 }));
    const page = computed(read);
    expect(
      [page.value, cards.put({ id: 1, due: 2, title: 'new' }) && page.value].flat().map(id),
    ).toEqual([2, 2]);
    expect(read).toHaveBeenCalledTimes(1);
  });

  it('lets nothing change through readonly', () => {
    const cards = readonly(sample());
    for (const change of [() => cards.update(1, id), () => cards.batch({}), () => withIndex(cards)])
      expectError(change, TypeError, 'IndexedMap: it is readonly');
  });
});
