// Temporal values as keys, from both polyfills. `compat` has the native ones.
import { Temporal as Reference } from '@js-temporal/polyfill';
import { HashMap } from '@relmap/hash-map';
import { Hasher } from '@relmap/hasher';
import { IndexedMap } from '@relmap/indexed-map';
import { forDevalue } from '@relmap/json';
import { ResourceMap } from '@relmap/resource-map';
import { Comp, SortedMap } from '@relmap/sorted-map';
import { TreeMap, TreeSet } from '@relmap/tree-map';
import { byValue, KEY, ValueMap, ValueSet } from '@relmap/value-map';
import * as devalue from 'devalue';
import fc from 'fast-check';
import { Temporal as Compact } from 'temporal-polyfill';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { reactive } from 'vue';

afterEach(() => vi.unstubAllGlobals());

const ORDERED = {
  Instant: '2026-01-02T03:04:05.678Z',
  PlainDate: '2026-01-02',
  PlainDateTime: '2026-01-02T03:04',
  PlainTime: '03:04',
  PlainYearMonth: '2026-01',
  ZonedDateTime: '2026-01-02T03:04+01:00[Europe/Oslo]',
};
const ALL = { ...ORDERED, Duration: 'PT90M', PlainMonthDay: '01-02' };
const valuesOf = (Temporal, texts) =>
  Object.entries(texts).map(([type, text]) => Temporal[type].from(text));

describe.each([
  ['temporal-polyfill', Compact, Compact],
  ['@js-temporal/polyfill', Reference, Reference],
  ['one polyfill and then the other', Compact, Reference],
])('Temporal values from %s', (_, Ours, Theirs) => {
  const day = (Temporal, text = '2026-01-02') => Temporal.PlainDate.from(text);

  it.each([
    ['alone', (value) => value],
    ['inside other keys', (value) => [{ at: value }]],
  ])('are equal keys %s', (_, wrap) => {
    const finds = (make, texts) => {
      const map = make(valuesOf(Ours, texts).map((value, at) => [wrap(value), at]));
      return valuesOf(Theirs, texts).map((value) => map.get(wrap(value)));
    };
    const hashers = [Hasher.defaultHasher(), Hasher.anyFlatHasher(), Hasher.anyShallowHasher()];
    const hashed = hashers.map((hasher) => HashMap.createContext({ hasher }).from);
    for (const make of [
      (pairs) => new ValueMap(pairs),
      (pairs) => reactive(new ValueMap(pairs)),
      ...hashed,
    ])
      expect(finds(make, ALL)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
    for (const make of [(pairs) => new TreeMap(pairs), SortedMap.from])
      expect(finds(make, ORDERED)).toEqual([0, 1, 2, 3, 4, 5]);
  });

  it('are different keys if their type or their text differs', () => {
    const instant = Ours.Instant.from(ORDERED.Instant);
    const zoned = ['UTC', 'Asia/Tokyo'].map((zone) => instant.toZonedDateTimeISO(zone));
    const keys = [day(Ours), '2026-01-02', day(Theirs, '2026-01-03'), instant, ...zoned];
    expect([new ValueSet(keys).size, new TreeSet(keys).size]).toEqual([6, 6]);
    expect(new ValueSet([Ours.Duration.from('PT1H'), Theirs.Duration.from('PT60M')]).size).toBe(2);
  });

  it('are ordered as their own compare orders them', () => {
    const moment = fc.oneof(
      fc.bigInt(-(10n ** 21n), 10n ** 21n),
      fc.bigInt(-(10n ** 17n), 10n ** 17n),
      fc.bigInt(0n, 3n * 10n ** 9n),
    );
    const formsOf = (Temporal, ns) => {
      const zoned = new Temporal.ZonedDateTime(ns, '+02:00');
      const date = zoned.toPlainDate();
      return [
        zoned,
        zoned.toInstant(),
        zoned.toPlainDateTime(),
        zoned.toPlainTime(),
        date,
        date.toPlainYearMonth(),
      ];
    };
    const { compare } = Comp.defaultComp();
    const property = fc.property(moment, moment, (a, b) => {
      const [ours, same, theirs] = [formsOf(Ours, a), formsOf(Ours, b), formsOf(Theirs, b)];
      expect(ours.map((value, at) => Math.sign(compare(value, theirs[at])))).toEqual(
        ours.map((value, at) => value.constructor.compare(value, same[at])),
      );
    });
    fc.assert(property, { seed: 1 });
  });

  it('end a range', () => {
    const days = new TreeSet([1, 2, 3, 4].map((n) => day(Ours, `2026-01-0${n}`)));
    expect([...days.values({ gt: day(Theirs) })].join()).toBe('2026-01-03,2026-01-04');
  });

  it('conflict in a unique index, and share a resource', async () => {
    const shifts = new IndexedMap([{ id: 1, day: day(Ours) }], { id: (shift) => shift.id });
    shifts.unique((shift) => shift.day, { keys: byValue() });
    expect(() => shifts.put({ id: 2, day: day(Theirs) })).toThrow('both have the key "2026-01-02"');
    const logs = new ResourceMap({ keys: byValue(), open: () => ({}) });
    const [ours, theirs] = await Promise.all([logs.acquire(day(Ours)), logs.acquire(day(Theirs))]);
    expect(ours.value).toBe(theirs.value);
  });

  it('have no default order as a Duration or a PlainMonthDay', () => {
    for (const type of ['Duration', 'PlainMonthDay'])
      expect(() => new TreeSet([Ours[type].from(ALL[type])])).toThrow(
        `a Temporal.${type} has no default order`,
      );
  });

  it('go through devalue', () => {
    vi.stubGlobal('Temporal', Theirs);
    const { reducers, revivers } = forDevalue({ ValueSet, TreeSet });
    const sets = [new ValueSet(valuesOf(Ours, ALL)), new TreeSet(valuesOf(Ours, ORDERED))];
    const restored = devalue.parse(devalue.stringify(sets, reducers), revivers);
    expect(restored.map((set, at) => set.intersection(sets[at]).size)).toEqual([8, 6]);
  });

  it('give way to a KEY method', () => {
    const byMonth = (value) => Object.assign(value, { [KEY]: () => value.month });
    const days = [byMonth(day(Ours)), byMonth(day(Theirs, '2027-01-30'))];
    expect([new ValueSet(days).size, new TreeSet(days).size]).toEqual([1, 1]);
  });
});
