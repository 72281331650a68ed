/** One workload in one scenario, with what it cost each library. */
export interface Row {
  structure: string;
  shape?: string | undefined;
  workload: string;
  scenario: string;
  costs: Record<string, number>;
}

/** Ours beside one rival. A `ratio` above 1 means that ours is that many times as good. */
export interface Comparison {
  rival: string;
  ratio: number;
}

/** Throws unless every library gave the same result. */
export function checkAgreement(title: string, results: Record<string, string>): void {
  if (new Set(Object.values(results)).size === 1) return;
  throw new Error(`${title}: the results differ: ${JSON.stringify(results)}`);
}

/** Ours beside native code, and beside the best peer, where there are such. */
export function compare(row: Row): Comparison[] {
  const { relmap, ...rivals } = row.costs;
  const peers = Object.keys(rivals).filter((name) => name !== 'native');
  const best = peers.sort((a, b) => rivals[a] - rivals[b]).slice(0, 1);
  return [...('native' in rivals ? ['native'] : []), ...best].map((rival) => ({
    rival,
    ratio: rivals[rival] / relmap,
  }));
}

/** Such as `BiMap: fill`, or `ValueMap of [x, y]: set and get`. */
export const titleOf = ({ structure, shape, workload }: Omit<Row, 'scenario' | 'costs'>): string =>
  `${structure}${shape ? ` of ${shape}` : ''}: ${workload}`;

/** `row`, with no rivals but these. */
export const against = (row: Row, ...rivals: string[]): Row => ({
  ...row,
  costs: Object.fromEntries(['relmap', ...rivals].map((name) => [name, row.costs[name]])),
});

export const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
