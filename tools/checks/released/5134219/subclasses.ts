// Subclasses the ordered classes, with the names that anyone might choose.
import { PersistentTreeMap, type CollectionContext, type MapTree } from '@relmap/immutable-core';
import { TreeList, TreeMap, TreeSet } from '@relmap/tree-map';
import type { KeyBound, Otherwise, PageQuery, RangeQuery } from '@relmap/tree-map';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the compiler demands it of a mixin
type Class = abstract new (...args: any[]) => object;

function ordinary<Base extends Class>(parent: Base) {
  abstract class Ordinary extends parent {
    name = 'mine';
    className = 'mine';
    tree = 'mine';
    entryAt = 'mine';
    nearest = 'mine';
    spanOf = 'mine';
    slice = 'mine';
    countBelow = 'mine';
    read = 'mine';
  }
  return Ordinary;
}

class Queue extends ordinary(TreeList)<string, number> {
  #pages = 0;
  constructor(jobs: string[]) {
    super(jobs, { key: (job) => job.length });
  }
  get pages(): number {
    return this.#pages;
  }
  override page(query: PageQuery<number>): string[] {
    this.#pages++;
    return super.page(query);
  }
  override floor<O = undefined>(key: KeyBound<number>, otherwise?: Otherwise<O>): string | O {
    return super.floor(key, otherwise);
  }
  override popMin(): string | undefined {
    return super.popMin()?.toUpperCase();
  }
}
const queue = new Queue(['wash', 'dry', 'fold']);
check(
  [queue.page({ limit: 2 }), queue.pages, queue.floor(4), queue.popMin(), queue.slice],
  [['dry', 'wash'], 1, 'fold', 'DRY', 'mine'],
);

// No query calls another, or reads `size`, so each may be overridden alone.
class Odd extends ordinary(TreeSet)<number> {
  override get size(): number {
    return 99;
  }
  override getAtIndex(): never {
    throw new Error('getAtIndex');
  }
  override rank(): never {
    throw new Error('rank');
  }
  override values(): never {
    throw new Error('values');
  }
}
const odd = new Odd([1, 3, 5]);
check(
  [odd.min(), odd.max(), odd.lower(3), odd.higher(3), odd.count(), odd.last(), odd.popMax()],
  [1, 5, 1, 5, 3, 5, 5],
);
check(odd.page({ offset: 1, limit: 5 }), [3]);

// A query may be overridden by a field, and `comp` too.
class Prices extends ordinary(TreeMap)<number, string> {
  declare readonly comp: (a: number, b: number) => number;
  override count = (range?: RangeQuery<number>): number => -super.count(range);
  override first(range?: RangeQuery<number>): [number, string] | undefined {
    return super.first({ gt: 1, ...range });
  }
}
const prices = new Prices([
  [1, 'a'],
  [2, 'b'],
]);
check([prices.count(), prices.first(), prices.min()], [-2, [2, 'b'], [1, 'a']]);
check(
  [prices instanceof TreeMap, queue instanceof TreeList, odd instanceof TreeSet].join(),
  'true,true,true',
);

// A persistent map of the user's own may have any `delete` and `update`.
export abstract class Ledger<K> extends PersistentTreeMap<K, 1, CollectionContext, MapTree<K>> {
  update = 'mine';
  delete(first: K, second: K): number {
    return this.removeKey(first).removeKey(second).size;
  }
}

done();
