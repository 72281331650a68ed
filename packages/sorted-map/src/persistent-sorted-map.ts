import { badKey, MapBuilder, PersistentMap, type Pair, type Part } from '@relmap/immutable-core';
import { FastIterator, type Stream } from '@relmap/stream';
import type { BTree } from './btree.js';
import { withLookups } from './lookups.js';
import {
  checkCount,
  spanOf,
  spanOfIndexes,
  type IndexRange,
  type Range,
  type Span,
} from './range.js';
import type { StreamOptions } from './sorted-map.js';

const SortedMapBuilder = /* @__PURE__ */ withLookups(MapBuilder<BTree>);

/** Implements `SortedMap`, where its members are described. */
class SliceableMap extends PersistentMap<BTree> {
  override toBuilder(): MapBuilder<BTree> {
    return new SortedMapBuilder(this);
  }

  take(amount: number): this {
    return this.keep(checkCount(amount) < 0 ? [this.size + amount, this.size] : [0, amount]);
  }

  drop(amount: number): this {
    return this.keep(checkCount(amount) < 0 ? [0, this.size + amount] : [amount, this.size]);
  }

  slice(range: Range<unknown>): this {
    return this.keep(
      spanOf(range, this.size, (key, after) => {
        const position = this.tree.rank(this.root, key, after);
        if (Number.isNaN(position)) throw badKey('SortedMap', 'order', key);
        return position;
      }),
    );
  }

  sliceIndex(range: IndexRange): this {
    return this.keep(spanOfIndexes(range, this.size));
  }

  override stream(options?: StreamOptions): Stream<Pair> {
    return this.streamPart('entry', options) as Stream<Pair>;
  }

  override streamKeys(options?: StreamOptions): Stream<unknown> {
    return this.streamPart('key', options);
  }

  override streamValues(options?: StreamOptions): Stream<unknown> {
    return this.streamPart('value', options);
  }

  streamRange(range: Range<unknown>, options?: StreamOptions): Stream<Pair> {
    return this.slice(range).stream(options);
  }

  streamSliceIndex(range: IndexRange, options?: StreamOptions): Stream<Pair> {
    return this.sliceIndex(range).stream(options);
  }

  private streamPart(part: Part, options?: StreamOptions): Stream<unknown> {
    return this.streamOf(() => FastIterator(this.tree.iterate(this.root, part, options?.reversed)));
  }

  private keep([start, end]: Span): this {
    const [from, to] = [Math.max(start, 0), Math.min(end, this.size)];
    if (from >= to) return this.context.empty() as this;
    return this.withRoot(this.tree.slice(this.root, from, to), to - from);
  }
}

export const PersistentSortedMap: typeof PersistentMap<BTree> =
  /* @__PURE__ */ withLookups(SliceableMap);
