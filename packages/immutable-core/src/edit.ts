import { OptLazy } from '@relmap/stream';

/** What a `modifyAt` callback is given, and returns to say "no entry". */
export type Token = symbol & { readonly token: 'no entry' };

/** Stands for "no entry", which `undefined` cannot, since it may be stored. */
export const ABSENT = /* @__PURE__ */ Symbol.for('relmap.absent') as Token;

/** Whether `value` is `ABSENT`. Checking the type first spares the engine a generic comparison. */
export function isAbsent(value: unknown): value is Token {
  return typeof value === 'symbol' && value === ABSENT;
}

/** `value`, or `otherwise` if it is `ABSENT`. */
export function orElse<V, O>(value: V | Token, otherwise?: OptLazy<O>): V | O {
  return (isAbsent(value) ? OptLazy(otherwise) : value) as V | O;
}

const NOBODY = {};

/**
 * One change to a tree: it says which nodes may be changed in place, and records the outcome.
 *
 * Each node carries the `owner` of the edit that made it. A builder passes the same owner to all
 * its edits and takes a new one at `build()`, so it writes only to nodes that no map can see.
 */
export class Edit<Previous = unknown> {
  /** The value that the key had, or `ABSENT`. */
  previous: Previous | Token = ABSENT;
  /** Whether the tree changed. */
  changed = false;
  /** How the number of entries changed: -1, 0 or 1. */
  growth = 0;
  private readonly guard?: (previous: never) => boolean;

  /** Without an `owner` the edit is persistent. `guard` gets the last word on the change. */
  constructor(
    /** The stamp for the nodes that this edit makes. */
    readonly owner: object = NOBODY,
    guard?: (previous: Previous) => boolean,
  ) {
    this.guard = guard;
  }

  /** Whether a node with this stamp may be changed in place. */
  owns(owner: unknown): boolean {
    return owner === this.owner && owner !== NOBODY;
  }

  /**
   * Whether to replace `previous` with `next`; either may be `ABSENT`. A tree asks after its last
   * call to a hasher or comparator and before its first write, so an error changes nothing.
   */
  approve(previous: Previous, next: unknown): boolean {
    this.previous = previous;
    if (Object.is(previous, next) || (this.guard && !this.guard(previous as never))) return false;
    this.growth = isAbsent(previous) ? 1 : isAbsent(next) ? -1 : 0;
    return (this.changed = true);
  }
}
