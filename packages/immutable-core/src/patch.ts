import { FAMILY } from '@relmap/core';
import type { StreamSource } from '@relmap/stream';
import type { Change } from './collection-types.js';
import { changeEach } from './errors.js';

const TYPES: unknown[] = ['added', 'removed', 'changed'];

/** What {@link applyChanges} needs of a collection. */
export interface Patchable<Builder> {
  /** The context that made it. */
  readonly context: { readonly typeTag: string };
  /** A builder that starts with its entries. */
  toBuilder(): Builder;
}

/**
 * Does the work of `patch` for a collection of `family`: checks each change, whose place has the
 * properties `names`, and lets `apply` make it in a builder. O(log n) for each.
 */
export function applyChanges<Place, V, Builder>(
  family: string,
  collection: Patchable<Builder>,
  changes: StreamSource<Change<Place, V>>,
  names: (keyof Place & string)[],
  apply: (builder: Builder, change: Change<Place, V>) => unknown,
): Builder {
  checkFamily(family, collection);
  const builder = collection.toBuilder();
  readChanges(collection.context.typeTag, changes, names, (change) => apply(builder, change));
  return builder;
}

/** @internal Throws a `TypeError` unless `patch` was given a collection of `family`. */
export function checkFamily(family: string, collection: unknown): void {
  if ((collection as { [FAMILY]?: string } | undefined)?.[FAMILY] !== family) {
    throw new TypeError(`patch: it needs a persistent ${family}`);
  }
}

/**
 * Checks each change, whose place has the properties `names`, and passes it to `visit`.
 *
 * @internal
 */
export function readChanges<Place, V>(
  typeTag: string,
  changes: StreamSource<Change<Place, V>>,
  names: (keyof Place & string)[],
  visit: (change: Change<Place, V>, index: number) => unknown,
): void {
  changeEach(typeTag, changes, (change, index) => {
    // `after` is not checked, since JSON leaves it out if it is `undefined`.
    const fields = Object(change) as { type?: unknown };
    const fault = TYPES.includes(fields.type)
      ? names
          .filter((name) => !(name in fields))
          .map((name) => `has no ${name}`)
          .at(0)
      : "has no type 'added', 'removed' or 'changed'";
    if (fault) throw new TypeError(`${typeTag}: change ${index} ${fault}`);
    return !!visit(change, index);
  });
}
