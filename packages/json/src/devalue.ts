// devalue gives a reviver a collection's entries as soon as it has read them. In a cycle that is
// too early: the objects around the collection still lack properties, so a key would get the wrong
// hash. devalue may also meet the collection again, and call the reviver with half of its entries.
// In both cases the reviver returns a stand-in, which loads the entries later.
import { CycleHeaders } from './cycle-headers.js';
import { leadBack } from './cycles.js';
import { checkKinds, dataTypeOf, entriesOf, nameOf, type Kinds, type Restorer } from './kinds.js';
import { canStandIn, standIn } from './stand-in.js';

/** The second arguments of devalue's `stringify` and `parse`. */
export interface DevalueCodec {
  /** For `stringify`. */
  readonly reducers: Record<string, (value: unknown) => unknown[] | false>;
  /** For `parse`. */
  readonly revivers: Record<string, (entries: unknown) => unknown>;
}

/** The `transport` hook of SvelteKit. */
export type SvelteKitTransport = Record<
  string,
  { encode: (value: unknown) => unknown[] | false; decode: (entries: unknown) => unknown }
>;

/** The names that devalue writes for the types that it knows. */
const RESERVED =
  /^(null|Object|BigInt|Date|RegExp|Map|Set|URL(SearchParams)?|DataView|ArrayBuffer|(Big)?(Int|Uint|Float)\d+(Clamped)?Array|Temporal\.\w+)$/;

const HEADER_TYPE = 'relmap.dataType';

/** Precedes the entries of a collection that has a user's name, or may have to load late. */
interface Header {
  [HEADER_TYPE]: string;
  isCyclic: boolean;
}

function reduce(
  collection: unknown,
  name: string,
  entries: unknown[],
  isCyclic: boolean | (() => boolean),
): unknown[] {
  const dataType = dataTypeOf(collection) as string;
  const header: Header = {
    [HEADER_TYPE]: dataType,
    get isCyclic() {
      return typeof isCyclic === 'function' ? isCyclic() : isCyclic;
    },
  };
  const startsLikeHeader = HEADER_TYPE in Object(entries[0]);
  return isCyclic || name !== dataType || startsLikeHeader ? [header, ...entries] : entries;
}

/** devalue makes an array at its full length, and then fills it. */
const isComplete = (payload: unknown[]): boolean =>
  payload.length === 0 || payload.length - 1 in payload;

function emptyOf(restorer: Restorer, dataType: string): unknown {
  try {
    return restorer.fromJSON({ dataType, value: [] });
  } catch {
    // The user's `fromJSON` may refuse an empty collection, as `assumeNonEmpty` does.
    return undefined;
  }
}

function reviverOf(name: string, restorer: Restorer): (payload: unknown) => unknown {
  const standIns = new WeakMap<unknown[], object>();
  return (given) => {
    if (!Array.isArray(given)) return restorer.fromJSON({ dataType: name, value: given });
    const payload: unknown[] = given;
    const { [HEADER_TYPE]: named, isCyclic } = Object(payload[0]) as Partial<Header>;
    const dataType = named ?? name;
    const load = (): unknown => {
      if (!isComplete(payload))
        throw new TypeError(`forDevalue: a ${dataType} in a cycle was used before it was read`);
      return restorer.fromJSON({ dataType, value: named ? payload.slice(1) : payload });
    };
    if (standIns.has(payload)) return standIns.get(payload);
    if (!isCyclic && isComplete(payload)) return load();
    const model = emptyOf(restorer, dataType) ?? load();
    if (isComplete(payload) && !canStandIn(model)) return load();
    if (!dataTypeOf(model))
      throw new TypeError(`forDevalue: the kind ${name} is in a cycle, and gives no collection`);
    standIns.set(payload, standIn(model as object, load));
    return standIns.get(payload);
  };
}

/**
 * Teaches devalue the collections among `kinds`. It keeps all that devalue keeps, cycles too. A
 * collection in a cycle may be filled only when it is first used.
 */
export function forDevalue(kinds: Kinds): DevalueCodec {
  const restorers = checkKinds('forDevalue', kinds, RESERVED);
  const headers = new CycleHeaders();
  const reducerOf = (name: string) => (value: unknown) => {
    headers.notice(value);
    if (nameOf(value, restorers) !== name) return false;
    const entries = entriesOf(value);
    return reduce(value, name, entries, headers.isCyclic(value, entries));
  };
  return {
    reducers: Object.fromEntries(Array.from(restorers, ([name]) => [name, reducerOf(name)])),
    revivers: Object.fromEntries(
      Array.from(restorers, ([name, restorer]) => [name, reviverOf(name, restorer)]),
    ),
  };
}

/**
 * Teaches SvelteKit the collections among `kinds`: export it as `transport` from `src/hooks`. A
 * first render cannot carry a cycle through a collection, so writing one gets a `TypeError`.
 */
export function forSvelteKit(kinds: Kinds): SvelteKitTransport {
  const restorers = checkKinds('forSvelteKit', kinds, RESERVED);
  const encoderOf = (name: string) => (value: unknown) => {
    if (nameOf(value, restorers) !== name) return false;
    const entries = entriesOf(value);
    if (leadBack(entries, value))
      throw new TypeError(`forSvelteKit: a cycle runs through the ${name}`);
    return reduce(value, name, entries, false);
  };
  return Object.fromEntries(
    Array.from(restorers, ([name, restorer]) => [
      name,
      { encode: encoderOf(name), decode: reviverOf(name, restorer) },
    ]),
  );
}
