// The boundary between a collection and Vue.
//
// ValueMap, TreeMap, their sets and IndexedMap keep their contents in a table, which knows nothing of Vue.
// Behind `reactive`, a method's `this` is a proxy. Vue subscribes the running effect to each property that
// is read through the proxy, and wakes the effect when that property is assigned. So a method reaches its
// table through these functions:
//
//   read(this)                    gives the table, through an accessor that subscribes the reader to the keys
//   write(this)                   gives the table without subscribing, and refuses a `readonly` proxy
//   announceKeys(this)            assigns that accessor, after a key was added or removed
//   readValue(this, cursor)       subscribes the reader to one value, and wraps the value in a proxy
//   announceValue(this, cursor)   wakes the readers of that value, after it was replaced
//   unwrap(this, value)           takes the proxy off a value that is about to be stored
//
// `this[TABLE]` alone is for what never changes, such as the options.
//
// A hash table or a tree is sealed, so Vue does not wrap it, and its keys keep their identity. IndexedMap's
// table is not: Vue wraps it and tracks the Maps in it, so IndexedMap has nothing to announce.
//
// A table's layout depends on its history, so it is hidden from deep equality, which sees a native copy
// of the contents instead. Pinia hydrates a store by assigning that copy.
import { hide } from '../base/hide.js';
import { DATA_TYPE } from '../base/json.js';
import type { MapTable } from '../collections/table.js';

/** The property that holds a collection's table. No subclass would choose this name. */
export const TABLE = 'relmap.table';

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
  readonly [DATA_TYPE]?: string;
}

// V8 optimises a literal name better than an exported constant.
const tableOf = <Table>(collection: HasTable<Table>): Table => collection['relmap.table'];

// The setter stores nothing, so a collection may be frozen. Only the assignment itself matters.
const KEY_SIGNAL_ACCESSORS: PropertyDescriptor & ThisType<HasTable<unknown>> = {
  get() {
    return tableOf(this);
  },
  set: () => undefined,
};

/**
 * Gives `collection` its table. The accessors `contents` get and set the native copy.
 *
 * @internal
 */
export function attach(collection: object, table: object, contents: PropertyDescriptor): void {
  hide(collection, TABLE, table);
  Object.defineProperty(collection, 'relmap$keySignal', KEY_SIGNAL_ACCESSORS);
  Object.defineProperty(collection, 'relmap.contents', contents);
}

/** @internal */
export function read<Table>(collection: HasTable<Table>): Table {
  return (collection as Watched).relmap$keySignal as Table;
}

/** @internal */
export function write<Table>(collection: HasTable<Table>): Table {
  refuseReadonly(collection);
  return tableOf(collection);
}

/** Throws a `TypeError` behind Vue's `readonly`, which cannot stop a change to a hidden table by itself. */
export function refuseReadonly(collection: object): void {
  const watched = collection as Watched;
  if (watched.__v_isReadonly) throw new TypeError(`${String(watched[DATA_TYPE])}: it is readonly`);
}

/** @internal */
export function announceKeys(collection: object): void {
  (collection as Watched).relmap$keySignal = null;
}

/** Whether `value` is a proxy from `reactive`, which wraps what is read through it and unwraps what is stored. */
function isDeepProxy(value: Watched | null): boolean {
  return !!value?.__v_raw && !value.__v_isShallow && !value.__v_isReadonly;
}

/** @internal */
export function unwrap<V>(collection: object, value: V): V {
  const isWrapped = typeof value === 'object' && isDeepProxy(collection) && isDeepProxy(value);
  return isWrapped ? ((value as Watched).__v_raw as V) : value;
}

// Vue tracks each key of a native Map separately. So a map behind Vue has an empty native Map, its signals.
// A `get` through Vue's proxy of that Map subscribes to one key, and a `delete` wakes that key's subscribers.
const signalsByTable = /* @__PURE__ */ new WeakMap<object, Signals>();

function signalsOf(table: object): Signals {
  if (!signalsByTable.has(table)) signalsByTable.set(table, new Map());
  return signalsByTable.get(table) as Signals;
}

/** The getter of `relmap$valueSignals`, whose result Vue wraps. */
export function signalsIfWatched(map: HasTable<object>): Signals | undefined {
  return (map as Watched).__v_raw ? signalsOf(tableOf(map)) : undefined;
}

/** Calls `method` through Vue's proxy, while the signals hold the entry at `cursor`. */
function signal(
  map: HasTable<MapTable<unknown>>,
  cursor: unknown,
  method: 'get' | 'delete',
): unknown {
  const table = tableOf(map);
  const key = table.keyAt(cursor);
  const signals = signalsOf(table).set(key, table.valueAt(cursor));
  const result = (map as Watched).relmap$valueSignals?.[method](key);
  signals.delete(key);
  return result;
}

/** @internal */
export function readValue<K, Cursor>(map: HasTable<MapTable<K, Cursor>>, cursor: Cursor): unknown {
  const isWatched = (map as Watched).relmap$valueSignals;
  return isWatched ? signal(map, cursor, 'get') : tableOf(map).valueAt(cursor);
}

export function announceValue<K, Cursor>(map: HasTable<MapTable<K, Cursor>>, cursor: Cursor): void {
  if (isDeepProxy(map)) signal(map, cursor, 'delete');
  // `shallowReactive` does not wrap the signals, so this wakes the readers of every value.
  else (map as Watched).relmap$valueSignals = null;
}
