import { LENIENT, readOptions } from '@relmap/core';
import {
  accepts,
  capabilitiesOf,
  defaultComp,
  sortPrefixOf,
  toComp,
  type Capabilities,
  type Comp,
  type Order,
} from '@relmap/order';

/** How keys are ordered. */
export interface TreeOptions<K> {
  /** A `Comp`, or a bare compare function. The default is `Comp.defaultComp()`. */
  comp?: Order<K> | undefined;
}

/** Checked options. This package's own code may pass them again, in place of options. */
export class Settings<K> {
  private readonly supports: Capabilities;

  constructor(
    /** The option `comp` itself. */
    readonly given: Order<K>,
    readonly comp: Comp<K>,
  ) {
    this.supports = capabilitiesOf(comp);
  }

  /** The sort prefix of `key` (see `search.ts`), or NaN if the order does not accept `key`. */
  sortPrefixOf(key: unknown): number {
    return this.supports.hasDefaultSortPrefixes ? sortPrefixOf(key) : this.estimateOf(key);
  }

  private estimateOf(key: unknown): number {
    return accepts(this.comp, key) ? (this.supports.estimate?.(key) ?? 0) : NaN;
  }
}

export function settingsOf<K>(className: string, options?: TreeOptions<K> | null): Settings<K> {
  if (options instanceof Settings) return options as Settings<K>;
  const { comp, compare, comparator } = Object(options) as Record<string, unknown>;
  // A misplaced comparator is refused, since ignoring it would sort the keys in the wrong order.
  if (!comp && typeof (compare ?? comparator ?? options) === 'function')
    throw new TypeError(`${className}: pass a comparator as the option comp`);
  const given = readOptions(className, options, LENIENT, 'comp').comp ?? defaultComp();
  return new Settings(given, toComp(className, given, options));
}
