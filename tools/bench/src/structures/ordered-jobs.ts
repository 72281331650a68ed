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
import { compareText } from './shapes.js';

const PRIORITIES = 100;

function queueOf<Q>(
  empty: () => Q,
  add: (queue: Q, item: number) => unknown,
  pop: (queue: Q) => number | undefined,
): Candidate {
  return oneJob('add and pop', ({ order }) => {
    const queue = empty();
    let sum = 0;
    for (const index of order) add(queue, index % PRIORITIES);
    for (let left = order.length; left > 0; left--) sum = mixed(sum, pop(queue));
    return sum;
  });
}

const ascending = (a: number, b: number): number => a - b;

export const treeList: Structure = {
  name: 'TreeList',
  shape: 'number',
  mutable: false,
  candidates: {
    relmap: queueOf(
      () => new TreeList<number>(),
      (list, item) => list.add(item),
      (list) => list.popMin(),
    ),
    'sorted-containers': queueOf(
      () => new SortedArray<number>([], { comparator: ascending }),
      (array, item) => {
        array.add(item);
      },
      (array) => array.shift(),
    ),
    'binary heap': queueOf(
      () => new Heap(ascending),
      (heap, item) => heap.push(item),
      (heap) => heap.pop(),
    ),
  },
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
  candidates: {
    relmap: oneJob('load sorted', (data) => SortedMap.from(linesOf(data)).size),
    'sorted-btree': oneJob('load sorted', (data) => {
      const entries = linesOf(data);
      const [keys, values] = [entries.map((entry) => entry[0]), entries.map((entry) => entry[1])];
      return bulkLoad(keys, values, 32, compareText, 1).size;
    }),
  },
};
