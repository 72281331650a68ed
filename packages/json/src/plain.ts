// The replacer for `JSON.stringify`, and the reviver for `JSON.parse`.
import { checkKinds, dataTypeOf, nameOf, type Kinds } from './kinds.js';

/** A builder is written as the collection that it would build. */
function builtFrom(held: unknown, json: unknown): unknown {
  const builder = Object(held) as { context?: { typeTag?: string }; build?(): unknown };
  const { dataType } = Object(json) as { dataType?: string };
  return dataType && builder.context?.typeTag === dataType && builder.build
    ? builder.build()
    : held;
}

/**
 * A replacer for `JSON.stringify` that adds `kind` to the JSON of each collection which a name of
 * your own claims. Without such names you need none. O(n).
 */
export function createReplacer(
  kinds: Kinds,
): (this: unknown, key: string, value: unknown) => unknown {
  const restorers = checkKinds('createReplacer', kinds);
  return function (key, value) {
    // `value` has been through `toJSON`, but its holder still has the collection.
    const collection = builtFrom((this as Record<string, unknown> | undefined)?.[key], value);
    const kind = nameOf(collection, restorers);
    return kind === undefined || kind === dataTypeOf(collection)
      ? value
      : { kind, ...(value as object) };
  };
}

/**
 * A reviver for `JSON.parse` that restores the collections among `kinds`, at any depth. It takes an
 * object for one only if it is exactly `{ dataType, value: [...] }`, with or without the `kind`
 * that {@link createReplacer} adds. O(n log n).
 */
export function createReviver(kinds: Kinds): (key: string, value: unknown) => unknown {
  const restorers = checkKinds('createReviver', kinds);
  return (_key, parsed) => {
    const { kind, dataType, value } = Object(parsed) as Record<string, unknown>;
    const isNamed = kind !== undefined && kind !== dataType;
    const restorer = restorers.get((isNamed ? kind : dataType) as string);
    if (!restorer || typeof dataType !== 'string' || !Array.isArray(value)) return parsed;
    const isStored = Object.keys(parsed as object).length === (isNamed ? 3 : 2);
    return isStored ? restorer.fromJSON({ dataType, value }) : parsed;
  };
}
