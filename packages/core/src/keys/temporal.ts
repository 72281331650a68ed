// Temporal values are recognised by their tag, so that native and polyfilled values agree.

const TAG =
  /^Temporal\.(Instant|Duration|ZonedDateTime|Plain(Date|Time|DateTime|YearMonth|MonthDay))$/;

/** Whether `prototype` belongs to the Temporal type `tag`, and not to a subclass or a fake. */
export function isTemporalPrototype(prototype: object, tag: string): boolean {
  const owns = (name: PropertyKey): boolean => Object.hasOwn(prototype, name);
  // Only a Duration has no `equals`.
  const method = tag === 'Temporal.Duration' ? 'negated' : 'equals';
  return TAG.test(tag) && owns(Symbol.toStringTag) && owns('toString') && owns(method);
}
