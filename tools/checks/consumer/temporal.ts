// The runtime's own Temporal values as keys.
import { HashMap } from '@relmap/hash-map';
import { TreeSet } from '@relmap/tree-map';
import { ValueSet } from '@relmap/value-map';

declare const console: { log(text: string): void };
declare const Temporal: Record<string, { from(text: string): object }>;

const ASCENDING = [
  ['Instant', '1969-01-01T00:00Z'],
  ['Instant', '2026-01-02T00:00Z'],
  ['PlainDate', '-000002-01-01'],
  ['PlainDate', '2026-01-02'],
  ['PlainDateTime', '2026-01-02T10:00'],
  ['PlainTime', '10:00'],
  ['PlainYearMonth', '2026-01'],
  ['ZonedDateTime', '2026-01-02T08:00+09:00[Asia/Tokyo]'],
  ['ZonedDateTime', '2026-01-02T00:00+00:00[UTC]'],
  ['ZonedDateTime', '2026-01-02T01:00+01:00[Europe/Oslo]'],
];
const ALL = [...ASCENDING, ['Duration', 'PT1H'], ['PlainMonthDay', '01-02']];
const make = (rows: string[][]): object[] => rows.map(([type, text]) => Temporal[type].from(text));

const hashed = HashMap.from(make(ALL).map((day) => [{ day }, true] as const));
const sorted = new TreeSet([...make(ASCENDING).reverse(), ...make(ASCENDING)]);
const results = [
  new ValueSet([...make(ALL), ...make(ALL)]).size === ALL.length,
  make(ALL).every((day) => hashed.get({ day })),
  [...sorted].join() === make(ASCENDING).join(),
];
console.log(results.includes(false) ? results.join() : 'relmap works');
