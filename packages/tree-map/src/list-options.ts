import { checkFunction } from '@relmap/core';
import type { Order } from '@relmap/order';
import { settingsOf, type Settings, type TreeOptions } from './options.js';

/** Any value. The `[]` makes TypeScript infer a tuple for `[a, b]`, and not an array. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it means just that
export type AnyKey = {} | null | undefined | [];

/** How a `TreeList` orders its items. */
export interface TreeListOptions<T, K> {
  /** Gives an item's key, once, when the item is added. By default an item is its own key. */
  key?: ((item: T) => K) | undefined;
  /** Orders the keys: a `Comp`, or a bare compare function. The default is `Comp.defaultComp()`. */
  comp?: Order<K> | undefined;
}

/** Checked options. This package's own code may pass them again, in place of options. */
export class ListSettings {
  constructor(
    readonly className: string,
    readonly order: Settings<unknown>,
    readonly keyOf: ((item: unknown) => unknown) | undefined,
    /** Whether an item that ties with another is a different item, unless it is that very one. */
    readonly comparesByIdentity: boolean,
  ) {}
}

export function listSettingsOf(options: object | null | undefined): ListSettings {
  if (options instanceof ListSettings) return options;
  const className = 'TreeList';
  const order = settingsOf(className, options as TreeOptions<unknown>);
  const { key, comp } = (options ?? {}) as TreeListOptions<unknown, unknown>;
  const keyOf = key == null ? undefined : checkFunction(className, key, 'key').bind(options);
  return new ListSettings(className, order, keyOf, !!(keyOf ?? comp));
}
