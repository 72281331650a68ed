import type { Data, Source } from './data.js';

/** How one library does each workload of a structure. */
export interface Candidate<M = unknown> {
  /** Workloads that make a map from nothing. */
  build: Record<string, (data: Data) => M>;
  /** What the other workloads start from. By default it is the map of the first `build`. */
  start?: (data: Data) => M;
  /** Workloads on a full map. Each returns a number that depends on all that it read. */
  use: Record<string, (map: M, data: Data) => number>;
  /** The maps whose memory is measured, named `heap…`. By default that of the first `build`. */
  heaps?: Record<string, (data: Data) => M>;
  /** The entries, to check that the candidates built the same map. */
  contents: (map: M) => Iterable<unknown>;
  /** The most entries that it can get through in reasonable time. */
  limit?: number;
}

/** The collections whose job can run on any shape of key. */
export type KeyedJob = 'ValueMap' | 'HashMap' | 'SortedMap' | 'TreeMap' | 'TreeList' | 'Summary';

export interface Structure {
  name: string;
  /** Whether a removal alters the map, so that it needs a fresh one each time. */
  mutable: boolean;
  /** The data that it needs, in place of the scenario's. */
  source?: Source;
  /** The one shape of key that it tries, if it runs in the scenarios for those. */
  shape?: string | undefined;
  /** The jobs that run on every shape of key first. A structure over native Maps needs none. */
  warmUps?: KeyedJob[];
  /** How many operations a timed workload has, if that is not one for each entry. */
  operations?: number;
  candidates: Record<string, Candidate>;
}

/** Lets TypeScript infer the type of the map, and then forget it. */
export const candidate = <M>(definition: Candidate<M>): Candidate => definition as Candidate;

/** A candidate with one timed workload, which makes whatever it needs. */
export const oneJob = (
  name: string,
  job: (data: Data) => number,
  heaps: Candidate['heaps'] = {},
): Candidate => ({
  build: {},
  heaps,
  start: () => 'nothing',
  contents: () => [],
  use: { [name]: (_, data) => job(data) },
});

export const heapsOf = ({ heaps, build }: Candidate): Candidate['build'] =>
  heaps ?? { heap: Object.values(build)[0] };

export const isHeap = (workload: string): boolean => workload.startsWith('heap');
