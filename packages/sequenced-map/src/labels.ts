// Chooses the label for an entry that goes between two others. This is the order-maintenance
// problem: where two labels have no integer between them, some neighbours must get new labels.

/** The distance between the labels of entries that are added at an end. */
export const GAP = 1024;

/** The new entry and those from index `from` up to `to` get labels `step` apart, above `low`. */
export interface Spread {
  readonly from: number;
  readonly to: number;
  readonly low: number;
  readonly step: number;
}

/**
 * Makes room at `index` among `size` entries. It doubles a window around that index until the
 * window has room enough: its `count` entries must fit at least `√count` apart. A wide window then
 * has more room than any window inside it needs, so a move relabels O(log n) entries, amortised. A
 * window that reaches an end has all the room that it needs.
 */
export function spreadAround(
  index: number,
  size: number,
  labelAt: (index: number) => number,
): Spread {
  for (let reach = 0; ; reach = 2 * reach + 1) {
    const [from, to] = [Math.max(index - reach, 0), Math.min(index + reach, size)];
    const count = to - from + 1;
    const low = from > 0 ? labelAt(from - 1) : 0;
    if (to === size) return { from, to, low, step: GAP };
    const high = labelAt(to);
    if (from === 0) return { from, to, low: high - (count + 1) * GAP, step: GAP };
    const step = Math.floor((high - low) / (count + 1));
    if (step * step >= count) return { from, to, low, step };
  }
}
