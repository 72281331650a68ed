import { LENIENT, readOptions } from '@relmap/core';
import { ABSENT, isAbsent, type Token } from './edit.js';

/** A new value, or a function that makes it from the old. To store a function, wrap it in one. */
export type Update<V> = V | ((value: V) => V);

/** Applies `update` to `value`. */
export function Update<V>(value: V, update: Update<V>): V {
  return typeof update === 'function' ? (update as (value: V) => V)(value) : update;
}

/** What `modifyAt` does. An option that is left out, or `undefined`, leaves that case alone. */
export interface ModifyOptions<V> {
  /** The value for an absent entry. A function may return `none`, to add nothing. */
  ifNew?: V | ((none: Token) => V | Token);
  /** The value for a present entry. A function may return `remove`, to remove it. */
  ifExists?: V | ((value: V, remove: Token) => V | Token);
}

/** What `modifyAt` makes of `current`. Either may be `ABSENT`. Errors name `typeTag`. */
export function modified<V>(
  current: V | Token,
  options: ModifyOptions<V>,
  typeTag = 'modifyAt',
): V | Token {
  const option = isAbsent(current) ? options.ifNew : options.ifExists;
  if (option === undefined) {
    readOptions(typeTag, options, LENIENT, 'ifNew', 'ifExists');
    return current;
  }
  if (typeof option !== 'function') return option;
  const decide = option as (...args: unknown[]) => V | Token;
  return isAbsent(current) ? decide.call(options, ABSENT) : decide.call(options, current, ABSENT);
}
