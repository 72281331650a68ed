// An order of this package declares what it supports beyond `compare`. A collection asks for a
// capability, never for a particular order, so a new order gets a feature by declaring it.
import { hide } from '@relmap/core';
import type { Comparator } from './compare.js';

/** Compares something fixed with `other`. It is negative if that comes before `other`. */
export type Comparison = (other: unknown) => number;

export interface Capabilities {
  /** Whether the sort prefixes of the default order, from `sortPrefixOf`, agree with it. */
  readonly hasDefaultSortPrefixes?: boolean;
  /** Its own sort prefix: within {@link MAX_ESTIMATE} of 0, and never lower for a greater key. */
  readonly estimate?: ((key: unknown) => number) | undefined;
  /** Whether keys with one `estimate` are equal, unless it is at its limit. */
  readonly isEstimateExact?: boolean | undefined;
  /** Whether two strings, or two numbers other than `NaN`, are ordered as `<` orders them. */
  readonly agreesWithOperators?: boolean;
  /** Whether it answers 0 for a key and a copy of that key, to any depth. */
  readonly comparesByValue?: boolean;
  /** A faster `compare(key, other)` for a search, which reads `key` only once. */
  readonly comparing?: (key: unknown) => Comparison;
  /**
   * Like `comparing`, but it gives 0 for each key that starts with `prefix`. Such keys are next to
   * each other. It returns `undefined` for a prefix that no key of this order can have.
   */
  readonly comparingPrefix?:
    ((prefix: string | readonly unknown[]) => Comparison | undefined) | undefined;
  /** The same kind of order, made from `convert` of each order that this one is made from. */
  readonly mapParts?: (convert: <T>(part: Comparator<T>) => Comparator<T>) => object;
  /** Why it does not accept `key`, as the end of an error message. */
  readonly explainRefusal?: ((key: unknown) => string) | undefined;
}

/** A higher number would say that no other key has it. See `isUnique`. */
export const MAX_ESTIMATE = 2 ** 52;

/** A string, so that an order from another copy of this package has it too. */
const DECLARATION = 'relmap.capabilities';

interface Declaring {
  readonly [DECLARATION]?: (comp: object) => Capabilities;
}

export const NONE: Capabilities = {};

export function withCapabilities<C extends { compare: unknown }>(
  comp: C,
  capabilities: Capabilities,
): C {
  const { compare } = comp;
  // If `compare` was replaced, the capabilities are ignored. The default order is the exception:
  // its replacement is taken for a test spy.
  const isIntact = (): unknown => comp.compare === compare || capabilities.hasDefaultSortPrefixes;
  // The declaration is a function, since some libraries wrap each object that they can reach.
  hide(comp, DECLARATION, (asked: object) => (asked === comp && isIntact() ? capabilities : NONE));
  return comp;
}

/**
 * What `comp` supports. An object that is spread from an order, or inherits from one, supports
 * nothing, since it may compare in another way.
 *
 * @internal
 */
export function capabilitiesOf(comp: object): Capabilities {
  return (comp as Declaring)[DECLARATION]?.(comp) ?? NONE;
}
