import { hide } from '@relmap/core';

/**
 * The number of pairs, in a form that MobX, Svelte and Solid can watch. They see only the Maps and
 * Sets of a key store, and none of those has this number as its size. So it has a signal from each
 * store: an empty Set that exists only for dependency tracking. Reads touch it, and writes change
 * it.
 */
export class PairCount<L, R> {
  declare private readonly signals?: [Set<L> | undefined, Set<R> | undefined];

  constructor(
    lefts: Set<L> | undefined,
    rights: Set<R> | undefined,
    private readonly shared = { count: 0 },
  ) {
    if (lefts || rights) hide(this, 'signals', [lefts, rights]);
  }

  read(): number {
    this.signals?.forEach((signal?: Set<unknown>) => signal?.size);
    return this.shared.count;
  }

  /** Throws if the map is deeply frozen, which its Maps and Sets would not notice. */
  checkWritable(): void {
    this.shared.count += 0;
  }

  /**
   * Call it last, so that a watcher of `size` finds the change complete. It changes the signals
   * with the pair's own keys, since a store may refuse any other.
   */
  change(growth: number, left: L, right: R): void {
    this.shared.count += growth;
    this.signals?.[0]?.add(left).delete(left);
    this.signals?.[1]?.add(right).delete(right);
  }

  /** The same count, for the map with the sides swapped. */
  inverse(): PairCount<R, L> {
    return new PairCount(this.signals?.[1], this.signals?.[0], this.shared);
  }
}
