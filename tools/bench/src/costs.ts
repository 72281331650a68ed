/** What each library's samples cost in one round of processes, turn by turn. */
export type Round = Record<string, number[]>;

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Each library's least cost in any round. */
export function bestCosts(rounds: Round[]): Record<string, number> {
  return Object.fromEntries(
    Object.keys(rounds[0]).map((library) => [
      library,
      Math.min(...rounds.flatMap((round) => round[library])),
    ]),
  );
}

/**
 * Our median cost, and each rival's as a multiple of it: the median of their ratios within a turn.
 * The machine's speed drifts, and this way the drift cancels out.
 */
export function typicalCosts(rounds: Round[]): Record<string, number> {
  const ours = median(rounds.flatMap(({ relmap }) => relmap));
  const ratiosOf = (library: string): number[] =>
    rounds.flatMap(({ relmap, ...rivals }) =>
      rivals[library].slice(0, relmap.length).map((cost, turn) => cost / relmap[turn]),
    );
  return Object.fromEntries(
    Object.keys(rounds[0]).map((library) => [
      library,
      library === 'relmap' ? ours : ours * median(ratiosOf(library)),
    ]),
  );
}
