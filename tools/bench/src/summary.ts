import { markdown } from './report.js';
import { against, compare, times, titleOf, type Row } from './rows.js';

/**
 * Each structure's main job: its name, the job in words, the title of its row, its scenario, and a
 * rival if not the best.
 */
const MAIN_JOBS: [string, string, string, string, string?][] = [
  ['MultiValueMap', 'Add words to groups', 'MultiValueMap: set words', 'words'],
  ['ArrayMap', 'Group', 'ArrayMap: groupBy', 'words'],
  ['CountingMap', 'Add keys, and more holders', 'CountingMap: hold', 'words'],
  ['BiMap', 'Fill', 'BiMap: fill', 'words'],
  ['OneToManyMap', 'Assign, reassign', 'OneToManyMap: assign, reassign', 'words'],
  ['ManyToManyMap', 'Add pairs', 'ManyToManyMap: add', 'words'],
  ['ValueMap', 'Set and get 1,000 tuples', 'ValueMap of [x, y]: set and get', '1000'],
  [
    'ValueMap',
    'The same, against the usual way',
    'ValueMap of [x, y]: set and get',
    '1000',
    'JSON.stringify',
  ],
  ['TreeMap', 'Set, get, walk, delete words', 'TreeMap of word: set, get, walk, delete', '100000'],
  ['TreeList', 'A queue with ties', 'TreeList of number: add and pop', '100000'],
  [
    'Summary',
    'Find overlapping intervals',
    'Summary, intervals of number: find overlaps',
    '100000',
  ],
  [
    'Summary',
    'Edit, and sum a range',
    'Summary, range sums of number: edit and sum',
    '100000',
    'sorted-btree scan',
  ],
  [
    'IndexedMap',
    'Load, move, delete 20,000 records',
    'IndexedMap of word: load, move, delete',
    '20000',
  ],
  ['HashMap', 'Set words', 'HashMap: set', 'words'],
  ['HashSet', 'Add and look up words', 'HashSet of word: add and look up', '100000'],
  ['SequencedMap', 'Add words', 'SequencedMap of word: add', '100000'],
  ['SortedMap', 'Set words', 'SortedMap: set', 'words'],
  [
    'ImmutableIndexedMap',
    'Move one of 10,000 records',
    'ImmutableIndexedMap of word: move',
    '10000',
  ],
  ['Persistent BiMap', 'Set pairs', 'Immutable BiMap: set', 'words'],
  ['Table', 'Load', 'Table: load', 'words'],
];

/** Differences below this are within the noise of a run. */
const LEVEL = 1.15;

const verdictOn = (ratio: number): string =>
  ratio > LEVEL ? 'Faster' : ratio < 1 / LEVEL ? 'Slower' : 'Level';

function findRow<R extends Omit<Row, 'costs'>>(rows: R[], title: string, scenario: string): R {
  const row = rows.find((each) => titleOf(each) === title && each.scenario === scenario);
  if (row) return row;
  throw new Error(`The run has no row "${title}" in the scenario ${scenario}.`);
}

/** Throws before a long run, and not after it, if a main job is not among the `planned` rows. */
export function checkMainJobs(planned: Omit<Row, 'costs'>[]): void {
  for (const [, , title, scenario] of MAIN_JOBS) findRow(planned, title, scenario);
}

/** A line for each main job, against the fastest rival, which may be native code. */
export function summary(rows: Row[], jobs = MAIN_JOBS): string {
  const lines = jobs.map(([structure, job, title, scenario, named]) => {
    const row = findRow(rows, title, scenario);
    const comparisons = compare(named ? against(row, named) : row);
    const [{ rival, ratio }] = comparisons.sort((a, b) => a.ratio - b.ratio);
    return [structure, job, rival, times(ratio), verdictOn(ratio)];
  });
  return markdown(['Structure', 'Job', 'Rival', 'Ratio', 'relmap is'], lines);
}
