/** The method that `console.log` looks for in Node, Bun and Deno. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** What the runtime passes to an {@link INSPECT} method. */
export type InspectArguments = [
  depth: number | null,
  options: object,
  inspect: (value: unknown, options: object) => string,
];

type Tool = Partial<Record<'inspect', InspectArguments[2]>>;

// These collections are being shown. A nested call to `inspect` cannot detect a cycle itself.
const beingShown = /* @__PURE__ */ new Set<object>();

/** Formats `entries` as `Name(size) { key arrow value, … }`. An entry may be a key alone. O(n). */
export function inspectEntries(
  name: string,
  entries: Iterable<readonly unknown[]>,
  arrow: string,
  // Chai and Vitest pass their `inspect` among the options.
  [depth, options, inspect = (options as Tool | undefined)?.inspect]: Partial<InspectArguments>,
  collection: object = entries,
): string {
  if (beingShown.has(collection)) return '[Circular]';
  if (!inspect) {
    const show = (part: unknown): string => (Object(part) === part ? '…' : String(part));
    return `${name} { ${Array.from(entries, (entry) => entry.map(show).join(` ${arrow} `)).join(', ')} }`;
  }
  beingShown.add(collection);
  try {
    const lines = Array.from(entries, (entry) => ({
      [INSPECT]: (depth: number | null) =>
        entry.map((part) => inspect(part, { ...options, depth })).join(` ${arrow} `),
    }));
    // The lines are shown as a Set, so that the runtime lays them out and applies its limits.
    return inspect(new Set(lines), { ...options, depth }).replace('Set', name);
  } finally {
    beingShown.delete(collection);
  }
}
