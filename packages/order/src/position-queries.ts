// The queries that need only positions, so they also suit a collection that is not in key order.
// `queries.ts` describes them, and adds the queries by key.
import { endOfSpan, spanOfPage } from './page.js';
import type { PageQuery, RangeQuery } from './range-types.js';
import type { Span } from './range.js';

/** A hook gives this where there is no entry. It cannot give `undefined`, which a set may hold. */
export const NO_ENTRY = /* @__PURE__ */ Symbol.for('relmap.noEntry');

export type AnyRange = RangeQuery<unknown> | null | undefined;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the compiler demands it of a mixin
export type AnyClass = abstract new (...args: any[]) => object;

/** The queries call only these hooks, since a user's subclass may override any other member. */
export interface PositionHooks {
  /** The name of the class, for errors. */
  readonly relmap$name: string;
  /** The entry at `index`, or `NO_ENTRY`. A negative index counts from the end. */
  relmap$entryAt(index: number): unknown;
  /** Checks `range`, and gives the positions of its entries. */
  relmap$spanOf(range: AnyRange): Span;
  /** The entries within `span`. */
  relmap$slice(span: Span, reversed: boolean | undefined): Iterable<unknown>;
  /** How many entries are before `record`, which counts too if `inclusive`. It enables `after`. */
  relmap$countBeforeRecord?(record: unknown, inclusive: boolean): number;
}

export function entryOr(entry: unknown, otherwise?: unknown): unknown {
  // V8 compares two symbols faster than it compares two values of unknown types.
  if (typeof entry !== 'symbol' || entry !== NO_ENTRY) return entry;
  return typeof otherwise === 'function' ? (otherwise as () => unknown)() : otherwise;
}

function endOfRange(hooks: PositionHooks, range: AnyRange, isLast: boolean): unknown {
  const index = endOfSpan(hooks.relmap$spanOf(range), range?.reversed, isLast);
  return entryOr(hooks.relmap$entryAt(index));
}

/** Adds `getAtIndex`, `first`, `last` and `page` to a class, whose subclass supplies the hooks. */
export function withPositionQueries<Base extends AnyClass>(base: Base): Base {
  abstract class WithPositionQueries extends base {
    getAtIndex(this: PositionHooks, index: number, otherwise?: unknown): unknown {
      return entryOr(this.relmap$entryAt(index), otherwise);
    }

    first(this: PositionHooks, range?: AnyRange): unknown {
      return endOfRange(this, range, false);
    }

    last(this: PositionHooks, range?: AnyRange): unknown {
      return endOfRange(this, range, true);
    }

    page(this: PositionHooks, query: PageQuery<unknown> & { after?: unknown }): unknown[] {
      const span = spanOfPage(this.relmap$name, query, (range) => {
        const [from, to] = this.relmap$spanOf(range);
        if (!this.relmap$countBeforeRecord || query.after == null) return [from, to];
        const resume = this.relmap$countBeforeRecord(query.after, !query.reversed);
        return query.reversed ? [from, Math.min(to, resume)] : [Math.max(from, resume), to];
      });
      return Array.from(this.relmap$slice(span, query.reversed));
    }
  }
  return WithPositionQueries;
}
