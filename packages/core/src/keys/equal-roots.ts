import type { KeyPart, Outline } from './outline.js';

/**
 * Whether the two keys of `outline` are equal by value. Parts with no contents are equal if they
 * have the same `identityOf`.
 *
 * It numbers every part so that equal parts share a number. Parts that lead to a cycle start as one
 * class, which is split by their rows until it splits no more: O(n²) at worst.
 *
 * @internal
 */
export function hasEqualRoots(
  { roots, finite, cyclic }: Outline,
  identityOf = (data: unknown): unknown => data,
): boolean {
  const labels = new Map<unknown, number>();
  let lastLabel = 0;

  function labelOf({ kind, rows, data }: KeyPart): number {
    const encoded = rows.map((row) => row.map((part) => part.label).join());
    // A string gets a leading quote, so that it never equals the encoding of an object.
    const name = kind
      ? `${kind} ${encoded.sort().join(' ')}`
      : typeof data === 'string'
        ? `'${data}`
        : identityOf(data);
    if (!labels.has(name)) labels.set(name, ++lastLabel);
    return labels.get(name) as number;
  }

  for (const part of finite) part.label = labelOf(part);
  for (let classes = 0; ;) {
    labels.clear();
    cyclic.map(labelOf).forEach((label, index) => (cyclic[index].label = label));
    if (roots[0].label !== roots[1].label) return false;
    if (classes === (classes = labels.size)) return true;
  }
}
