import { Temporal } from '@js-temporal/polyfill';
import { expectError, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { Comp, markOf, unordered } from '../src/index.js';

const comp = Comp.defaultComp();

const ASCENDING = Object.entries({
  Instant: ['-000001-01-01T00:00Z', '1970-01-01T00:00Z', '1970-01-01T00:00:00.000000001Z'],
  PlainDate: [
    '-000010-12-31',
    '-000002-01-01',
    '2026-01-02',
    '2026-01-02[u-ca=hebrew]',
    '2026-01-03',
    '+010000-01-01',
  ],
  PlainDateTime: [
    '2026-01-02T10:00[u-ca=gregory]',
    '2026-01-02T10:00:00.25',
    '2026-01-02T10:00:00.5',
  ],
  PlainTime: ['09:00', '09:00:00.001', '10:00'],
  PlainYearMonth: ['0999-12', '2026-01', '2026-10'],
  ZonedDateTime: [
    '2026-01-02T08:00+09:00[Asia/Tokyo]',
    '2026-01-02T00:00+00:00[UTC]',
    '2026-01-02T01:00+01:00[Europe/Oslo]',
  ],
}).flatMap(([type, texts]) => texts.map((text) => () => Temporal[type].from(text)));

it('puts Temporal values after plain objects, type by type and then by time', () => {
  const makers = [() => [9], () => ({ z: 9 }), ...ASCENDING];
  const [ours, theirs] = [0, 1].map(() => makers.map((make) => make()));
  expect(ours.map((a) => theirs.map((b) => Math.sign(comp.compare(a, b))))).toEqual(
    ours.map((_, row) => theirs.map((_, column) => Math.sign(row - column))),
  );
  const marks = ours.map(markOf);
  expect(marks.every((mark, at) => at === 0 || marks[at - 1] <= mark)).toBe(true);
});

const CONVERSIONS = Object.entries({
  Instant: (time) => time.toInstant(),
  PlainDate: (time) => time.toPlainDate(),
  PlainDateTime: (time) => time.toPlainDateTime(),
  PlainTime: (time) => time.toPlainTime(),
  PlainYearMonth: (time) => time.toPlainDate().toPlainYearMonth(),
  ZonedDateTime: (time) => time,
});

describe.each(CONVERSIONS)('the sort prefix of a Temporal.%s', (_, convert) => {
  const valueAt = (nanoseconds, zone = 'UTC') =>
    convert(new Temporal.ZonedDateTime(nanoseconds, zone));

  it('never contradicts the order, alone or in a tuple', () => {
    const upToPower = (max) =>
      fc.nat(max).chain((power) => fc.bigInt(-(10n ** BigInt(power)), 10n ** BigInt(power)));
    const zone = fc.constantFrom('UTC', '+05:30', '-08:00');
    fc.assert(
      fc.property(upToPower(21), upToPower(18), zone, zone, (start, step, ourZone, theirZone) => {
        const [a, b] = [valueAt(start, ourZone), valueAt(start + step, theirZone)];
        const order = comp.compare(a, b);
        const gaps = [markOf(a) - markOf(b), markOf([a, 1]) - markOf([b, 1])];
        return gaps.every((gap) => gap === 0 || gap * order > 0);
      }),
      { numRuns: 300 },
    );
  });

  it('tells different values apart', () => {
    const step = BigInt(32 * 24 + 1) * 3_600_000_000_000n;
    const marks = upTo(24).map((n) => markOf(valueAt(18n * 10n ** 17n + BigInt(n) * step)));
    expect(new Set(marks).size).toBe(24);
  });
});

it.each([
  ['Duration', 'PT2H', 'PT10H'],
  ['PlainMonthDay', '01-02', '01-03'],
])('refuses a %s, and says so', (type, text, otherText) => {
  const [key, same, other] = [text, text, otherText].map((each) => Temporal[type].from(each));
  expect([comp.isComparable([key]), comp.compare(key, same), comp.compare(key, other)]).toEqual([
    false,
    0,
    NaN,
  ]);
  expectError(
    () => {
      throw unordered('Box', comp, key);
    },
    TypeError,
    `a Temporal.${type} has no default order`,
  );
});
