/** One workload in one scenario, with what it cost each library. */
export interface Row {
  structure: string;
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

export const titleOf = (row: Pick<Row, 'structure' | 'workload'>): string =>
  `${row.structure}: ${row.workload}`;

/** A structure that tries one shape of key has a name such as `ValueMap of [x, y]`. */
export const isByShape = (row: Row): boolean => row.structure.includes(' of ');
export const mapOf = (row: Row): string => row.structure.split(' of ')[0];
export const shapeOf = (row: Pick<Row, 'structure'>): string => row.structure.split(' of ')[1];

/** `row`, with no rivals but these. */
export const against = (row: Row, ...rivals: string[]): Row => ({
  ...row,
  costs: Object.fromEntries(['relmap', ...rivals].map((name) => [name, row.costs[name]])),
});

export const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
