// A persistent set keeps its items as the keys of a persistent map, whose values are all `true`.
import { checkIterable, inspectEntries, type InspectArguments } from '@relmap/core';
import type { StreamSource } from '@relmap/stream';

const entryOf = <T>(item: T): readonly [T, true] => [item, true];

function* lazyEntriesOf<T>(items: Iterable<T>): Generator<readonly [T, true]> {
  for (const item of items) yield entryOf(item);
}

/** The entries for `items`. An array gives an array, which a map loads faster. */
export function entriesOf<T>(
  typeTag: string,
  items: StreamSource<T> = [],
): Iterable<readonly [T, true]> {
  return Array.isArray(items)
    ? Array.from(items as T[], entryOf)
    : lazyEntriesOf(checkIterable(typeTag, items));
}

/** @internal Shows a collection of bare items in `console.log`. */
export function inspectItems(name: string, set: Iterable<unknown>, args: InspectArguments): string {
  const lines = Array.from(set, (item) => [item]);
  return inspectEntries(name, lines, '', args, set);
}
