import { DATA_TYPE, FAMILY, type CollectionJSON } from '@relmap/core';

/** What restores one kind of collection: its class, its context, or an object that adds options. */
export interface Restorer {
  /** Restores what `toJSON` wrote. */
  fromJSON(json: unknown): unknown;
}

/** A {@link Restorer} that says which collections are its own. */
export interface Matcher extends Restorer {
  /** Whether it restores `collection`, which may be a relmap collection of any type. */
  matches(collection: unknown): boolean;
}

/**
 * What restores each kind of collection: `{ HashMap, BiMap, bids: descendingContext }`. Under a
 * name of your own, a context claims its maps, a class its instances, and a {@link Matcher} what it
 * matches; the first claim wins. The name of a `dataType` takes the rest of that type.
 */
export type Kinds = Readonly<Record<string, Restorer | Matcher>>;

interface Branded {
  readonly [DATA_TYPE]?: string;
  readonly [FAMILY]?: string;
  readonly context?: { readonly typeTag: string };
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
  return branded?.[FAMILY] ? branded.context?.typeTag : branded?.[DATA_TYPE];
}

export const entriesOf = (collection: unknown): unknown[] =>
  (collection as { toJSON(): CollectionJSON<string, unknown> }).toJSON().value;

/** Checked kinds. Inherited names, such as `'constructor'`, are absent. */
export type Restorers = ReadonlyMap<string, Restorer>;

/** `reserved` matches the names that the format has for other things. */
export function checkKinds(caller: string, kinds: Kinds, reserved?: RegExp): Restorers {
  if (Object(kinds) !== kinds || Symbol.iterator in kinds || typeof kinds.fromJSON === 'function') {
    throw new TypeError(`${caller}: kinds is not an object such as { HashMap }`);
  }
  for (const [name, restorer] of Object.entries<Partial<Restorer> | undefined>(kinds)) {
    if (typeof restorer?.fromJSON !== 'function') {
      throw new TypeError(`${caller}: the kind ${name} has no fromJSON`);
    }
    if (reserved?.test(name))
      throw new TypeError(`${caller}: the format has another use for the name ${name}`);
  }
  return new Map(Object.entries(kinds));
}

function claims(restorer: Restorer & Partial<Matcher>, collection: Branded): boolean {
  if (typeof restorer.matches === 'function') return restorer.matches(collection);
  if ('prototype' in restorer) return collection instanceof (restorer as unknown as () => unknown);
  // `HashMap` and the other persistent collections have the `fromJSON` of their default context.
  return restorer.fromJSON === (collection.context as Partial<Restorer> | undefined)?.fromJSON;
}

/** The name under which `value` is written, if it is a collection that one of `restorers` takes. */
export function nameOf(value: unknown, restorers: Restorers): string | undefined {
  const dataType = dataTypeOf(value);
  if (dataType === undefined) return undefined;
  for (const [name, restorer] of restorers) {
    if (name !== dataType && claims(restorer, value as Branded)) return name;
  }
  return restorers.has(dataType) ? dataType : undefined;
}
