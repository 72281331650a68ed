import type { Source } from './data.js';

export interface Scenario {
  name: string;
  source: Source;
  size: number;
  /** The workloads that it runs, by title. By default all. */
  only?: RegExp;
  /** Whether it runs the structures that try one shape of key, in place of the others. */
  isByShape?: boolean;
  /** Whether the best run counts. That repeats well, but only where all is in the cache. */
  takesBest?: boolean;
  /** Whether a process sees only the timed shape of key, in one order, as a lone hot loop does. */
  isSingleShape?: boolean;
}

/**
 * How many processes each candidate gets, one after another. No published figure rests on fewer.
 */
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
  {
    name: '1000',
    source: 'words',
    size: 1000,
    only: /: set|^SequencedMap.*: (?!heap)/,
    isByShape: true,
    takesBest: true,
  },
  {
    name: '10000',
    source: 'words',
    size: 10_000,
    only: /^ImmutableIndexedMap.*: (move|replace)/,
    isByShape: true,
  },
  { name: '20000', source: 'words', size: 20_000, only: /^IndexedMap/, isByShape: true },
  { name: '50000', source: 'words', size: 50_000, only: /^LRU/, isByShape: true },
  {
    name: '100000',
    source: 'words',
    size: 100_000,
    only: /^(?!.*(fractions|frozen|\[group)).*: set|^TreeMap of (word|number)|^TreeList|^SortedMap from|^HashSet|^Counting by|^ImmutableIndexedMap of|^Summary|^SequencedMap.*: (?!move)/,
    isByShape: true,
  },
  {
    name: '1000000',
    source: 'words',
    size: 1_000_000,
    only: /^ImmutableIndexedMap.*: move/,
    isByShape: true,
  },
  {
    name: 'single-1000',
    source: 'words',
    size: 1000,
    only: /^(ValueMap of \[x, y]|HashMap of { x, y }|TreeMap of (number|Instant)): set/,
    isByShape: true,
    takesBest: true,
    isSingleShape: true,
  },
  {
    name: 'single-100000',
    source: 'words',
    size: 100_000,
    only: /^ValueMap of \[x, y]:|^TreeMap of (number: (load|forEach)|word: load)|^TreeList/,
    isByShape: true,
    isSingleShape: true,
  },
];

export const scenarioNamed = (name: string): Scenario | undefined =>
  SCENARIOS.find((scenario) => scenario.name === name);
