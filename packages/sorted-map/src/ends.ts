import type { Any } from '@relmap/immutable-core';
import type { OrderedLookups } from './ordered-lookups.js';

/** The lookups of the first and the last entry. */
export type Ends<K, V> = Pick<OrderedLookups<K, V>, `${'min' | 'max'}${'' | 'Key' | 'Value'}`>;

/** Adds the {@link Ends} to the base of a map or a builder that has the lookups by index. */
export function withEnds<Base extends abstract new (...args: Any[]) => object>(base: Base): Base {
  abstract class WithEnds extends base {
    abstract getAtIndex(index: number, otherwise: unknown): unknown;
    abstract getKeyAtIndex(index: number, otherwise: unknown): unknown;
    abstract getValueAtIndex(index: number, otherwise: unknown): unknown;

    min(otherwise?: unknown): unknown {
      return this.getAtIndex(0, otherwise);
    }

    minKey(otherwise?: unknown): unknown {
      return this.getKeyAtIndex(0, otherwise);
    }

    minValue(otherwise?: unknown): unknown {
      return this.getValueAtIndex(0, otherwise);
    }

    max(otherwise?: unknown): unknown {
      return this.getAtIndex(-1, otherwise);
    }

    maxKey(otherwise?: unknown): unknown {
      return this.getKeyAtIndex(-1, otherwise);
    }

    maxValue(otherwise?: unknown): unknown {
      return this.getValueAtIndex(-1, otherwise);
    }
  }
  return WithEnds;
}
