import type { Structure } from './structure.js';

/** One workload in one scenario, with what it cost each library. */
export interface Row {
  structure: Pick<Structure, 'name' | 'mutable' | 'goals'>;
  workload: string;
  scenario: string;
  costs: Record<string, number>;
}

/** Ours beside one rival. A `ratio` above 1 means that ours is that many times as good. */
export interface Comparison {
  rival: string;
  ratio: number;
  /** The least `ratio` that meets the goal, if there is one. */
  goal?: number;
}

/** Within 5% counts as level: separate processes differ by that much on the same code. */
const LEVEL = 0.95;

/** Throws unless every library gave the same result. */
export function checkAgreement(title: string, results: Record<string, string>): void {
  if (new Set(Object.values(results)).size === 1) return;
  throw new Error(`${title}: the results differ: ${JSON.stringify(results)}`);
}

function goalAgainstPeers({ structure, workload }: Row): number | undefined {
  if (workload === 'heap') return structure.mutable ? undefined : 1;
  const { goals = {} } = structure;
  return workload in goals ? goals[workload] : LEVEL;
}

/** Ours beside native code, and beside the best peer, where there are such. */
export function compare(row: Row): Comparison[] {
  const { relmap, ...rivals } = row.costs;
  const peers = Object.keys(rivals).filter((name) => name !== 'native');
  const best = peers.sort((a, b) => rivals[a] - rivals[b]).slice(0, 1);
  return [...('native' in rivals ? ['native'] : []), ...best].map((rival) => ({
    rival,
    ratio: rivals[rival] / relmap,
    goal: rival === 'native' ? 1 / 1.15 : goalAgainstPeers(row),
  }));
}

export const misses = ({ ratio, goal = 0 }: Comparison): boolean => ratio < goal;
export const titleOf = (row: Row): string => `${row.structure.name}: ${row.workload}`;
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
