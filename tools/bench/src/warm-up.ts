// An application uses many shapes of key, and V8 then no longer specialises a library's code for
// one. So before a candidate is timed, its library runs on each of these shapes.
import { loadData } from './data.js';
import type { Candidate, KeyedJob } from './structure.js';
import { shapesNamed, type Shape } from './structures/shapes.js';

const SHAPES = shapesNamed(
  ...['word', 'number', 'Date', 'Point with KEY', "['todos', { page, user }]"],
  ...['[x, y]', '[x, y], fractions', '[x, y], frozen', '[group, word]'],
  ...['{ x, y }', '{ group, word }', '{ id, kind, isOpen }'],
);

/** V8 keeps what it has seen at each call site, so a few turns are enough. */
const TURNS = 4;

/** Code that is written for one shape of key, or that only ever gets strings. */
const NEEDS_NO_WARM_UP = /^native$|^lru-cache|^entity adapter|interval-tree$|^Fenwick/;

/** The candidates that are built on a library with another name. */
const BUILT_ON: Partial<Record<string, [KeyedJob, string]>> = {
  'Immutable.js by hand': ['HashMap', 'Immutable.js'],
  'TreeMap with Instant.compare': ['TreeMap', 'relmap'],
  scan: ['TreeMap', 'relmap'],
  'sorted-btree scan': ['TreeMap', 'sorted-btree'],
};

const FILES: Record<KeyedJob, string> = {
  ValueMap: 'by-shape',
  HashMap: 'by-shape',
  SortedMap: 'by-shape',
  TreeMap: 'tree-map',
  TreeList: 'ordered-jobs',
  Summary: 'summary',
};

type Workload = Candidate['use'][string];
type Jobs = Record<KeyedJob, (shape: Shape) => Partial<Record<string, Candidate>>>;

async function candidatesFor(job: KeyedJob, library: string): Promise<Candidate[]> {
  // The query loads a second copy of the file. So the timed loops see one shape of key, as each
  // call site in an application does, and only the library sees them all.
  const { JOBS } = (await import(`./structures/${FILES[job]}.js?warm-up`)) as { JOBS: Jobs };
  return SHAPES.map((shape) => {
    const candidate = JOBS[job](shape)[library];
    if (!candidate) throw new Error(`${library} has no ${job} job to warm up with`);
    return candidate;
  });
}

/** Each of `jobs` as `library` does it, on every shape of key. */
export async function warmUpWorkloads(jobs: KeyedJob[], library: string): Promise<Workload[]> {
  if (NEEDS_NO_WARM_UP.test(library)) return [];
  const builtOn = BUILT_ON[library];
  const found = builtOn
    ? [candidatesFor(...builtOn)]
    : jobs.map((job) => candidatesFor(job, library));
  return (await Promise.all(found)).flat().flatMap(({ use }) => Object.values(use));
}

export async function warmUp(jobs: KeyedJob[], library: string): Promise<void> {
  const workloads = await warmUpWorkloads(jobs, library);
  if (workloads.length === 0) return;
  for (const data of loadData('words', 1000, 0, TURNS))
    for (const workload of workloads) workload(undefined, data);
}
