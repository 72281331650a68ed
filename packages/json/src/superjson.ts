// superjson does not look into what a custom transformer returns, so this transformer tags values
// itself. A string, boolean, `null` or ordinary number stays as it is, and any other value becomes
// `[tag, ...parts]`. A collection's tag is its `dataType`. If the user gave its kind another name,
// the tag is `'kind', name, dataType`.
import { kindOf } from '@relmap/core';
import { checkKinds, dataTypeOf, entriesOf, nameOf, type Kinds, type Restorers } from './kinds.js';

/** A value as {@link forSuperjson} writes it. */
export type Tagged = string | number | boolean | null | Tagged[];

/** The first argument of superjson's `registerCustom`. */
export interface SuperjsonTransformer {
  /** Whether `value` is one of the collections. */
  isApplicable(value: unknown): value is unknown;
  /** Writes a collection. O(n). */
  serialize(collection: unknown): Tagged;
  /** Restores a collection. O(n log n). */
  deserialize(tagged: Tagged): unknown;
}

/** The part of superjson that {@link forSuperjson} can call for other types. */
export interface Superjson {
  /** Writes any value that it knows. */
  stringify(value: never): string;
  /** Restores it. */
  parse(text: string): unknown;
}

const NAME = 'forSuperjson';

const cycleError = (): TypeError => new TypeError(`${NAME}: a collection holds a cycle`);

function write(root: unknown, restorers: Restorers, superjson?: Superjson): Tagged {
  // A repeated object is written as its number, since a mutable map may compare keys by identity.
  const numbers = new Map<unknown, number | undefined>();
  let finished = 0;

  function writeObject(value: unknown): Tagged {
    const dataType = dataTypeOf(value);
    const name = nameOf(value, restorers);
    if (name !== undefined) {
      const entries = entriesOf(value).map(tag);
      return name === dataType
        ? [name, ...entries]
        : ['kind', name, dataType as string, ...entries];
    }
    const kind = kindOf(value);
    if (kind === 'Date') return [kind, tag(Number(value))];
    if (kind === 'Object') return [kind, ...Object.entries(value as object).map(tag)];
    if (kind === 'Array' || kind === 'Map' || kind === 'Set') {
      return [kind, ...Array.from(value as Iterable<unknown>, tag)];
    }
    if (dataType) throw new TypeError(`${NAME}: ${dataType} is not among the kinds`);
    if (superjson) return ['superjson', superjson.stringify(value as never)];
    throw new TypeError(
      `${NAME}: to write ${Object.prototype.toString.call(value)}, pass superjson too`,
    );
  }

  function tag(value: unknown): Tagged {
    if (value === undefined) return ['undefined'];
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'bigint') return ['bigint', String(value)];
    if (typeof value === 'number') {
      if (Object.is(value, -0)) return ['number', '-0'];
      return Number.isFinite(value) ? value : ['number', String(value)];
    }
    const number = numbers.get(value);
    if (number !== undefined) return ['again', number];
    if (numbers.has(value)) throw cycleError();
    numbers.set(value, undefined);
    const tagged = writeObject(value);
    numbers.set(value, finished++);
    return tagged;
  }

  return tag(root);
}

function read(root: Tagged, restorers: Restorers, superjson?: Superjson): unknown {
  const objects: unknown[] = [];

  function readObject(name: string, parts: unknown[]): unknown {
    if (name === 'Array') return parts;
    if (name === 'Date') return new Date(parts[0] as number);
    if (name === 'Object') return Object.fromEntries(parts as [string, unknown][]);
    if (name === 'Map') return new Map(parts as [unknown, unknown][]);
    if (name === 'Set') return new Set(parts);
    if (name === 'superjson' && superjson) return superjson.parse(parts[0] as string);
    const [kind, dataType] = (name === 'kind' ? parts.splice(0, 2) : [name, name]) as string[];
    const restorer = restorers.get(kind);
    if (!restorer) throw new TypeError(`${NAME}: it was given nothing that restores ${kind}`);
    return restorer.fromJSON({ dataType, value: parts });
  }

  function untag(tagged: Tagged): unknown {
    if (!Array.isArray(tagged)) return tagged;
    const [name, first] = tagged as [string, string];
    if (name === 'undefined') return undefined;
    if (name === 'bigint') return BigInt(first);
    if (name === 'number') return Number(first);
    if (name === 'again') return objects[Number(first)];
    const object = readObject(name, tagged.slice(1).map(untag));
    objects.push(object);
    return object;
  }

  return untag(root);
}

/**
 * Teaches superjson the collections among `kinds`: `registerCustom(forSuperjson(kinds), 'relmap')`.
 * In them it keeps every primitive but symbols, and arrays, plain objects, Dates, Maps, Sets and
 * further collections. Any other value goes to `superjson` if you pass it, or gets a `TypeError`.
 */
export function forSuperjson(kinds: Kinds, superjson?: Superjson): SuperjsonTransformer {
  const restorers = checkKinds(NAME, kinds);
  // These collections are being written. A cycle through superjson calls `serialize` on one again.
  const unfinished = new Set();
  return {
    isApplicable: (value): value is unknown => nameOf(value, restorers) !== undefined,
    serialize(collection) {
      if (unfinished.has(collection)) throw cycleError();
      try {
        unfinished.add(collection);
        return write(collection, restorers, superjson);
      } finally {
        unfinished.delete(collection);
      }
    },
    deserialize: (tagged) => read(tagged, restorers, superjson),
  };
}
