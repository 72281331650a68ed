// The jobs on ordered collections that are not a map's.
import { readFileSync } from 'node:fs';
import { SortedMap } from '@relmap/sorted-map';
import { TreeList } from '@relmap/tree-map';
import { Heap } from 'mnemonist';
import { bulkLoad } from 'sorted-btree/extended/bulkLoad.js';
import { SortedArray } from 'sorted-containers';
import wordListPath from 'word-list';
import { once } from '../data.js';
import { oneJob, type Candidate, type Structure } from '../structure.js';
import { mixed } from './loops.js';
import { columnsOf, compareText, shapesNamed, type Shape } from './shapes.js';

const PRIORITIES = 100;

function queueOf<Q>(
  shape: Shape,
  empty: () => Q,
  add: (queue: Q, item: unknown) => unknown,
  pop: (queue: Q) => unknown,
): Candidate {
  const { stored, hash } = shape;
  const columns = columnsOf(shape);
  return oneJob('add and pop', (data) => {
    const [firsts, seconds] = columns(data);
    const queue = empty();
    let sum = 0;
    for (const index of data.order)
      add(queue, stored(firsts[index % PRIORITIES], seconds[index % PRIORITIES]));
    for (let left = firsts.length; left > 0; left--) sum = mixed(sum, hash(pop(queue)));
    return sum;
  });
}

export const JOBS = {
  TreeList: (shape: Shape): Record<string, Candidate> => ({
    relmap: queueOf(
      shape,
      () => new TreeList<unknown>(),
      (list, item) => list.add(item),
      (list) => list.popMin(),
    ),
    'sorted-containers': queueOf(
      shape,
      () => new SortedArray<unknown>([], { comparator: shape.compare }),
      (array, item) => {
        array.add(item);
      },
      (array) => array.shift(),
    ),
    'binary heap': queueOf(
      shape,
      () => new Heap(shape.compare),
      (heap, item) => heap.push(item),
      (heap) => heap.pop(),
    ),
  }),
};

export const treeList: Structure = {
  name: 'TreeList',
  shape: 'number',
  mutable: false,
  warmUps: ['TreeList'],
  candidates: JOBS.TreeList(shapesNamed('number')[0]),
};

/**
 * In V8 the longer lines are slices of the file's text, which are slower to compare than flat
 * strings.
 */
const linesOf = once(({ keys }) =>
  readFileSync(wordListPath, 'utf8')
    .split('\n')
    .slice(0, keys.length)
    .map((word, index): [string, number] => [word, index]),
);

export const sortedFile: Structure = {
  name: 'SortedMap from a file',
  shape: 'word',
  mutable: false,
  warmUps: ['SortedMap'],
  candidates: {
    relmap: oneJob('load sorted', (data) => SortedMap.from(linesOf(data)).size),
    'sorted-btree': oneJob('load sorted', (data) => {
      const entries = linesOf(data);
      const [keys, values] = [entries.map((entry) => entry[0]), entries.map((entry) => entry[1])];
      return bulkLoad(keys, values, 32, compareText, 1).size;
    }),
  },
};
