import { refuseMisplaced } from '@relmap/core';
import { defaultComp, toComp, type Comp, type Order } from '@relmap/order';

/** How keys are ordered. */
export interface TreeOptions<K> {
  /** A `Comp`, or a bare compare function. The default is `Comp.defaultComp()`. */
  comp?: Order<K> | undefined;
}

/** Checked options. */
export interface Settings<K> {
  /** The option `comp` itself. */
  readonly given: Order<K>;
  readonly comp: Comp<K>;
  /** Only the default order has marks. Under another they are all 0. */
  readonly hasMarks: boolean;
}

/** Where this package's own code passes settings that it has, in place of options. */
const SETTINGS = 'relmap.settings';

export function settingsOf<K>(className: string, options?: TreeOptions<K> | null): Settings<K> {
  const ready = (options as { [SETTINGS]?: Settings<K> } | null | undefined)?.[SETTINGS];
  if (ready) return ready;
  const { comp, compare, comparator } = Object(options) as Record<string, unknown>;
  // To ignore a misplaced comparator would be to sort in the wrong order.
  if (typeof options === 'function' || (!comp && typeof (compare ?? comparator) === 'function'))
    throw new TypeError(`${className}: pass a comparator as the option comp`);
  refuseMisplaced(className, options, 'comp');
  const given = options?.comp ?? defaultComp();
  return { given, comp: toComp(className, given, options), hasMarks: given === defaultComp() };
}

/** Options that give `settings` again. */
export const optionsOf = <K>(settings: Settings<never>): TreeOptions<K> =>
  ({ [SETTINGS]: settings }) as TreeOptions<K>;
