import type { Data } from './data.js';

/** How one library does each workload of a structure. */
export interface Candidate<M = unknown> {
  /** Workloads that make a map from nothing. The first one's map is what the others start from. */
  build: Record<string, (data: Data) => M>;
  /** Workloads on a full map. Each returns a number that depends on all that it read. */
  use: Record<string, (map: M, data: Data) => number>;
  /** The entries, to check that the candidates built the same map. */
  contents: (map: M) => Iterable<unknown>;
}

export interface Structure {
  name: string;
  /** Mutable maps are held to 1.15× the time and heap of the candidate `native`. */
  mutable: boolean;
  /** How many times as fast as the fastest peer each workload should be: by default, level. */
  goals?: Record<string, number | undefined>;
  /** Set if the keys do not come from the data, so that other data would show nothing new. */
  ownKeys?: boolean;
  candidates: Record<string, Candidate>;
}

/** Lets TypeScript infer the type of the map, and then forget it. */
export const candidate = <M>(definition: Candidate<M>): Candidate => definition as Candidate;
