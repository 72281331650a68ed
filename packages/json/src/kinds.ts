import { DATA_TYPE, FAMILY, type CollectionJSON } from '@relmap/core';

/** What restores one kind of collection: its class, its context, or an object that adds options. */
export interface Restorer {
  /** Restores what `toJSON` wrote. */
  fromJSON(json: unknown): unknown;
}

/** What restores each `dataType`: `{ HashMap, BiMap, SortedMap: myContext }`. */
export type Kinds = Readonly<Record<string, Restorer>>;

interface Branded {
  readonly [DATA_TYPE]?: string;
  readonly [FAMILY]?: string;
  readonly context: { readonly typeTag: string };
}

/**
 * The `dataType` of any relmap collection, whichever copy of its package made it; else `undefined`.
 *
 * @example
 * ```ts
 * dataTypeOf(new Map()); // => undefined
 * ```
 */
export function dataTypeOf(value: unknown): string | undefined {
  const branded = value as Branded | null | undefined;
  return branded?.[FAMILY] ? branded.context.typeTag : branded?.[DATA_TYPE];
}

export const entriesOf = (collection: unknown): unknown[] =>
  (collection as { toJSON(): CollectionJSON<string, unknown> }).toJSON().value;

/** A checked copy of `kinds`, in which inherited names such as `'constructor'` are absent. */
export function checkKinds(caller: string, kinds: Kinds): Map<string, Restorer> {
  if (Object(kinds) !== kinds || Symbol.iterator in kinds || typeof kinds.fromJSON === 'function') {
    throw new TypeError(`${caller}: kinds is not an object such as { HashMap }`);
  }
  for (const [dataType, restorer] of Object.entries<Partial<Restorer> | undefined>(kinds)) {
    if (typeof restorer?.fromJSON !== 'function') {
      throw new TypeError(`${caller}: the kind ${dataType} has no fromJSON`);
    }
  }
  return new Map(Object.entries(kinds));
}
