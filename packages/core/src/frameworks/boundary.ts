// The boundary between a collection and Vue. It also serves a Solid 2 store, which wraps classes.
//
// ValueMap, TreeMap, their sets, TreeList and IndexedMap keep their contents in a table, which
// knows nothing of Vue. Behind `reactive`, a method's `this` is a proxy. Vue subscribes the running
// effect to each property that is read through the proxy, and wakes the effect when that property
// is assigned. So a method reaches its table through these functions:
//
//   read(this)                    gives the table, and subscribes the effect to the key signal
//   write(this)                   gives the table without subscribing, and refuses `readonly`
//   announceKeys(this)            assigns the key signal, after a key was added or removed
//   readValue(this, cursor)       subscribes the effect to one value, and wraps it in a proxy
//   announceValue(this, cursor)   wakes the readers of one value, after it was replaced
//   unwrap(this, value)           takes the proxy off a value that is about to be stored
//
// A hash table or a tree is sealed, so Vue does not wrap it, and its keys keep their identity. A
// method reaches it as `this[TABLE]` only for what never changes, such as the options. IndexedMap's
// table is not sealed: Vue tracks the Maps in it, so IndexedMap needs only `write`.
//
// A table's layout depends on its history, so deep equality must not see it. Deep equality sees a
// native copy of the contents instead, and Pinia restores state by assigning that copy.
import { hide } from '../base/hide.js';
import { DATA_TYPE } from '../base/json.js';
import type { MapTable } from '../collections/table.js';

/** The property that holds a collection's table. No subclass would choose this name. */
export const TABLE = 'relmap.table';

export const KEY_SIGNAL = 'relmap$keySignal';

export interface HasTable<Table> {
  readonly [TABLE]: Table;
}

type Signals = Map<unknown, unknown>;

/** The hidden accessors, and the flags that Vue's proxies answer to. */
interface Watched extends Partial<HasTable<unknown>> {
  relmap$keySignal?: unknown;
  relmap$valueSignals?: Signals | null;
  readonly __v_raw?: unknown;
  readonly __v_isReadonly?: boolean;
  readonly __v_isShallow?: boolean;
  readonly __v_isRef?: boolean;
  readonly [DATA_TYPE]?: string;
}

// This spells out `TABLE`, since V8 reads a literal name faster than an exported constant.
const tableOf = <Table>(collection: HasTable<Table>): Table => collection['relmap.table'];

// Vue only needs to see the assignment. The setter stores nothing, so a collection may be frozen.
const KEY_SIGNAL_ACCESSORS: PropertyDescriptor & ThisType<HasTable<unknown>> = {
  get() {
    return tableOf(this);
  },
  set: () => undefined,
  configurable: true,
};

/** @internal Gives `collection` its table. The accessors `contents` get and set the native copy. */
export function attach(collection: object, table: object, contents: PropertyDescriptor): void {
  hide(collection, TABLE, table);
  Object.defineProperty(collection, KEY_SIGNAL, KEY_SIGNAL_ACCESSORS);
  Object.defineProperty(collection, 'relmap.contents', contents);
}

/** @internal */
export function read<Table>(collection: HasTable<Table>): Table {
  const signal = (collection as Watched).relmap$keySignal;
  // A Solid 2 store does not run the setter, and gives back the number that was assigned.
  return typeof signal === 'number' ? tableOf(collection) : (signal as Table);
}

/** @internal */
export function write<Table>(collection: HasTable<Table>): Table {
  refuseReadonly(collection);
  return tableOf(collection);
}

/** Throws a `TypeError` behind Vue's `readonly`, which cannot itself protect a hidden table. */
export function refuseReadonly(collection: object): void {
  const watched = collection as Watched;
  if (watched.__v_isReadonly) throw new TypeError(`${String(watched[DATA_TYPE])}: it is readonly`);
}

// Solid 2 wakes readers only if the assigned value is new, so each change assigns the next number.
let changeCount = 0;

/** @internal */
export function announceKeys(collection: object): void {
  (collection as Watched).relmap$keySignal = ++changeCount;
}

/** Whether `value` is a proxy from `reactive`, which also wraps what is read through it. */
function isDeepProxy(value: Watched | null): boolean {
  return !!value?.__v_raw && !value.__v_isShallow && !value.__v_isReadonly;
}

/** @internal */
export function unwrap<V>(collection: object, value: V): V {
  const isWrapped = typeof value === 'object' && isDeepProxy(collection) && isDeepProxy(value);
  return isWrapped ? ((value as Watched).__v_raw as V) : value;
}

/** @internal The object behind any number of Vue's proxies, for comparing by identity. */
export function identityOf(value: unknown): unknown {
  const raw = (value as Watched | null | undefined)?.__v_raw;
  return raw ? identityOf(raw) : value;
}

// Vue tracks each key of a native Map separately. So each map behind Vue has a native Map of
// signals, which is empty between calls. A `get` through Vue's proxy of that Map subscribes to one
// key and wraps its value, and a `delete` of a present key wakes the key's subscribers.
const signalsByTable = /* @__PURE__ */ new WeakMap<object, Signals>();

function signalsOf(table: object): Signals {
  if (!signalsByTable.has(table)) signalsByTable.set(table, new Map());
  return signalsByTable.get(table) as Signals;
}

/** @internal The getter of `relmap$valueSignals`, whose result Vue wraps. */
export function signalsIfWatched(map: HasTable<object>): Signals | undefined {
  return (map as Watched).__v_raw ? signalsOf(tableOf(map)) : undefined;
}

/** @internal The base of each class that uses {@link readValue}. */
export class WatchedValues {
  get relmap$valueSignals(): unknown {
    return signalsIfWatched(this as unknown as HasTable<object>);
  }

  set relmap$valueSignals(_ignored: unknown) {
    // Nothing is stored. Vue sees the assignment, and wakes the readers of this accessor.
  }
}

/**
 * The entry's key in the signals. Some versions of Vue mishandle the keys `undefined` and `NaN`, so
 * the table itself stands in for those two.
 */
function signalKeyOf(table: MapTable<unknown>, cursor: unknown): unknown {
  const key = table.keyAt(cursor);
  return key === undefined || Number.isNaN(key) ? table : key;
}

/** @internal */
export function readValue<K, Cursor>(map: HasTable<MapTable<K, Cursor>>, cursor: Cursor): unknown {
  const watchedSignals = (map as Watched).relmap$valueSignals;
  return watchedSignals ? readWatched(map, watchedSignals, cursor) : tableOf(map).valueAt(cursor);
}

function readWatched(
  map: HasTable<MapTable<unknown>>,
  watchedSignals: Signals,
  cursor: unknown,
): unknown {
  const table = tableOf(map);
  const key = signalKeyOf(table, cursor);
  const value = table.valueAt(cursor);
  // A ref is returned unwrapped: it is already reactive, and a proxy would make a shallow ref deep.
  if (typeof value !== 'object' || ((value as Watched | null)?.__v_isRef && isDeepProxy(map))) {
    watchedSignals.get(key);
    return value;
  }
  const signals = signalsOf(table).set(key, value);
  const wrapped = watchedSignals.get(key);
  signals.delete(key);
  return wrapped;
}

/**
 * Wakes the readers of one value. `shallowReactive` does not wrap the signals, so there it wakes
 * the readers of every value. Solid 2 has only the key signal, so there it wakes every reader.
 */
export function announceValue<K, Cursor>(map: HasTable<MapTable<K, Cursor>>, cursor: Cursor): void {
  const watched = map as Watched;
  if (isDeepProxy(map)) {
    const key = signalKeyOf(tableOf(map), cursor);
    signalsOf(tableOf(map)).set(key, true);
    watched.relmap$valueSignals?.delete(key);
  } else if (watched.__v_raw) watched.relmap$valueSignals = null;
  else announceKeys(map);
}
