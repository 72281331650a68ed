// The values that a query may hold in place of a key. No order accepts one as a key.

/** It is registered, so that a marker from another copy of this package works. */
const MARKER = /* @__PURE__ */ Symbol.for('relmap.marker');

/** What {@link startOf} and {@link endOf} give: a place between two keys. */
export interface PrefixBound<Start> {
  /** The function that made it. */
  readonly marker: 'startOf' | 'endOf';
  /** What that function was given. */
  readonly start: Start;
}

/** What {@link startsWith} gives. */
export interface TextStart {
  /** The function that made it. */
  readonly marker: 'startsWith';
  /** What that function was given. */
  readonly start: string;
}

export type Marker = PrefixBound<unknown> | TextStart;

/** A marker is an instance, so that the default order refuses it at any depth of a key. */
class QueryMarker<Name, Start> {
  constructor(
    readonly marker: Name,
    readonly start: Start,
  ) {
    Object.assign(this, { [MARKER]: true });
  }
}

export function isMarker(value: unknown): value is Marker {
  return typeof value === 'object' && value !== null && MARKER in value;
}

/** Whether `value` is a marker, or an array that has one as an item. */
export function hasMarker(value: unknown): boolean {
  return Array.isArray(value) ? value.some(isMarker) : isMarker(value);
}

function boundOf<Start>(name: 'startOf' | 'endOf', start: Start): PrefixBound<Start> {
  if (typeof start === 'string' || Array.isArray(start)) return new QueryMarker(name, start);
  throw new TypeError(`${name}: it needs a string, or an array of a key's first items`);
}

/**
 * The place just before all the keys that `{ prefix: start }` gives, in the map's own order. Use it
 * as any end of a range, and in `rank`, `lower`, `floor`, `ceiling` and `higher`.
 */
export function startOf<const Start extends string | readonly unknown[]>(
  start: Start,
): PrefixBound<Start> {
  return boundOf('startOf', start);
}

/**
 * The place just after all the keys that `{ prefix: start }` gives, in the map's own order. With
 * keys of `[time, id]`, the range `{ lte: endOf([now]) }` includes every key whose time is `now`.
 */
export function endOf<const Start extends string | readonly unknown[]>(
  start: Start,
): PrefixBound<Start> {
  return boundOf('endOf', start);
}

/**
 * As the last item of a prefix, it matches each string that starts with `text`:
 * `{ prefix: ['US', startsWith('Spring')] }`. That item's order must be the default or the
 * case-insensitive one.
 */
export function startsWith(text: string): TextStart {
  if (typeof text === 'string') return new QueryMarker('startsWith' as const, text);
  throw new TypeError('startsWith: it needs a string');
}

/** Splits off the text of a `startsWith` that ends `prefix`. Without one, it gives `[prefix]`. */
export function splitPrefix(
  prefix: readonly unknown[],
): [wholeItems: readonly unknown[], text?: string] {
  const last = prefix.at(-1);
  return isMarker(last) && last.marker === 'startsWith'
    ? [prefix.slice(0, -1), last.start]
    : [prefix];
}
