// Temporal values are ordered by their fields and text, since one implementation's `compare` cannot
// take the values of another.

/** The types that have an order, from first to last. Duration and PlainMonthDay have none. */
export const ORDERED_TEMPORALS = [
  'Temporal.Instant',
  'Temporal.PlainDate',
  'Temporal.PlainDateTime',
  'Temporal.PlainTime',
  'Temporal.PlainYearMonth',
  'Temporal.ZonedDateTime',
];

/** The values never change, and a polyfill is slow to write their text. */
const known = /* @__PURE__ */ new WeakMap<object, unknown[]>();

function readParts(value: { epochNanoseconds?: bigint; toString(): string }): unknown[] {
  const text = value.toString();
  // ISO fields order as their text does, except for a year, which may have a sign and six digits.
  return [value.epochNanoseconds ?? parseInt(text), text.split('[')[0], text];
}

/** What a Temporal value is ordered by: its instant or its ISO fields, and then its text. */
export function partsOfTemporal(value: object, kind: string): unknown[] {
  if (!ORDERED_TEMPORALS.includes(kind)) return [];
  if (!known.has(value)) known.set(value, readParts(value));
  return known.get(value) as unknown[];
}

/** A number that is never lower for a later value of the same ordered `kind`. */
export function estimateOfTemporal(value: object, kind: string): number {
  const [first, text] = partsOfTemporal(value, kind) as [bigint | number, string];
  if (typeof first === 'bigint') return Number(first);
  // The other fields become the decimals of the first, so 2026-12-25 gives 2026.1225.
  return first + Number(`0.${text.replace(/^.\d*|\D/g, '')}`);
}
