// An order of this package says what it supports beyond `compare`. Collections ask for a capability, and
// never for a particular order, so that a new order gets each feature by declaring it.
import { hide } from '@relmap/core';

/** @internal */
export interface Capabilities {
  /** Whether `sortPrefixOf` agrees with it. */
  readonly hasSortPrefixes?: boolean;
  /** Whether two strings, or two numbers other than `NaN`, are ordered as `<` orders them. */
  readonly agreesWithOperators?: boolean;
  /** A faster `compare(key, other)` for a search, which reads `key` only once. */
  readonly comparing?: (key: unknown) => (other: unknown) => number;
  /** Whether `key` starts with `prefix`. Such keys are next to each other, from `prefix` itself on. */
  readonly startsWith?: (key: unknown, prefix: string | readonly unknown[]) => boolean;
  /** Why it does not accept `key`, as the end of an error message. */
  readonly explainRefusal?: (key: unknown) => string;
}

/** A string, so that an order from another copy of this package has it too. */
const DECLARATION = 'relmap.capabilities';

interface Declaring {
  readonly [DECLARATION]?: (comp: object) => Capabilities;
}

const NONE: Capabilities = {};

export function withCapabilities<C extends object>(comp: C, capabilities: Capabilities): C {
  // It is a function, since some libraries replace each object that they can reach with a proxy.
  hide(comp, DECLARATION, (asked: object) => (asked === comp ? capabilities : NONE));
  return comp;
}

/**
 * What `comp` supports. An object that is spread from an order, or inherits from one, supports nothing,
 * since it may compare in another way.
 *
 * @internal
 */
export function capabilitiesOf(comp: object): Capabilities {
  return (comp as Declaring)[DECLARATION]?.(comp) ?? NONE;
}
