import type { Source } from './data.js';

export interface Scenario {
  name: string;
  source: Source;
  size: number;
  /** First uses all of the library's structures with every type of key, as an application would. */
  mixed?: boolean;
  /** How many processes each candidate gets, one after another. */
  rounds: number;
}

/** The goals are set for this one. */
export const MAIN: Scenario = { name: 'words', source: 'words', size: 100_000, rounds: 5 };
export const LARGE: Scenario = { name: 'million', source: 'words', size: 1_000_000, rounds: 1 };

export const SCENARIOS: Scenario[] = [
  MAIN,
  { name: 'hundred', source: 'words', size: 100, rounds: 1 },
  LARGE,
  { name: 'integers', source: 'integers', size: 100_000, rounds: 1 },
  { name: 'cities', source: 'cities', size: 100_000, rounds: 1 },
  { name: 'mixed', source: 'words', size: 100_000, mixed: true, rounds: 1 },
];
