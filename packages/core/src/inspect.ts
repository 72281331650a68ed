/** The method that `console.log` looks for in Node, Bun and Deno. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** What the runtime passes to an {@link INSPECT} method. */
export type InspectArguments = [
  depth: number | null,
  options: object,
  inspect: (value: unknown, options: object) => string,
];

// The runtime's own record of cycles does not reach into a nested call to `inspect`.
const beingShown = /* @__PURE__ */ new Set<object>();

/** Formats `entries` as `Name(size) { key arrow value, … }`. O(n). */
export function inspectEntries(
  name: string,
  entries: Iterable<readonly [unknown, unknown]>,
  arrow: string,
  [depth, options, inspect]: InspectArguments,
  collection: object = entries,
): string {
  if (beingShown.has(collection)) return '[Circular]';
  const show = (value: unknown, depth: number | null): string =>
    inspect(value, { ...options, depth });
  const lines = Array.from(entries, ([key, value]) => ({
    [INSPECT]: (depth: number | null) => `${show(key, depth)} ${arrow} ${show(value, depth)}`,
  }));
  beingShown.add(collection);
  try {
    // Shown as a Set of lines, so that the runtime does the layout and applies its own limits.
    return show(new Set(lines), depth).replace('Set', name);
  } finally {
    beingShown.delete(collection);
  }
}
