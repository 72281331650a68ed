import type { Source } from './data.js';

export interface Scenario {
  name: string;
  source: Source;
  size: number;
  /** The workloads that it runs, by title. By default all. */
  only?: RegExp;
}

/** How many processes each candidate gets, one after another. No published figure rests on fewer. */
export const ROUNDS = 3;

export const MAIN: Scenario = { name: 'words', source: 'words', size: 100_000 };

/** A mutable map is a native one inside, so other keys and sizes would show nothing new of it. */
export const SCENARIOS: Scenario[] = [
  MAIN,
  {
    name: 'integers',
    source: 'integers',
    size: 100_000,
    only: /^(HashMap|SortedMap): (load|set|get)$/,
  },
  {
    name: 'million',
    source: 'words',
    size: 1_000_000,
    only: /^(HashMap|SortedMap): (load|set|get|forEach)$|^(Immutable BiMap|Table|HashMap \[x, y]): (load|get|look up)$/,
  },
];
