// Vue cannot see into the tree, whose values move from leaf to leaf. So a reader also asks an empty native
// Map for the value's key, and that Map tells Vue when the value is replaced.
import { INBOX, type Tabled } from '@relmap/core';
import type { Tree } from './tree.js';

/** What a TreeMap has for Vue, beside what every map over a table has. */
export interface Watchable<K> extends Tabled<Tree<K>> {
  'relmap.values': unknown[];
  readonly 'relmap.signals': Map<unknown, unknown>;
  readonly 'relmap.inbox': unknown[];
}

/** Whether `map` is behind a proxy that wraps what is read through it. */
const isReactive = <K>(map: Watchable<K>): boolean => map['relmap.inbox'] !== INBOX;

export function watchedValue<K>(map: Watchable<K>, position: number): unknown {
  if (isReactive(map)) map['relmap.signals'].has(map['relmap.table'].keyAt(position));
  return map['relmap.values'][position];
}

/** Tells whoever has read the value at `position` that it was replaced. */
export function announceValue<K>(map: Watchable<K>, position: number): void {
  if (isReactive(map)) {
    const tree = map['relmap.table'];
    const key = tree.keyAt(position);
    (tree.signals ??= new Map()).set(key, true);
    map['relmap.signals'].delete(key);
  } else {
    // `shallowReactive` sees only this, and so tells all readers. The setter itself does nothing.
    map['relmap.values'] = INBOX;
  }
}
