// The values of one key are a group, of one of three kinds. `kindOfGroup` finds the kind from the
// group and not from the map's `valueType`, since a subclass may store groups of its own.
import { createSetIn, removeIndex, type KeyStore } from '@relmap/core';
import { ArrayCollection, SetCollection, type Collection } from './collection.js';

export type Group<V> = V[] | Collection<V>;

/** What the map does with a group of type `G`. `store` is that of the values, if there is one. */
interface Kind<V, G> {
  size(group: G): number;
  has(group: G, value: V, store?: KeyStore<V>): boolean;
  /** Removes the first match, and gives what is left: the group, or the values for a new one. */
  remove(group: G, value: V, store?: KeyStore<V>): G | V[] | false;
  /** Iterates so that a `remove` meanwhile skips nothing. */
  read(group: G): Iterator<V>;
}

/** The index of the first match, comparing as `store` does, or else as a Set does. */
function indexIn<V>(values: V[], value: V, store?: KeyStore<V>): number {
  if (!store && !Number.isNaN(value)) return values.indexOf(value);
  const wanted = createSetIn(store).add(value);
  return values.findIndex((other) => wanted.has(other));
}

/** A bare array stands in for an ArrayCollection, which saves an object. */
const LIST: Kind<unknown, unknown[]> = {
  size: (list) => list.length,
  has: (list, value, store) => indexIn(list, value, store) >= 0,
  remove(list, value, store) {
    const index = indexIn(list, value, store);
    if (index >= 0) removeIndex(list, index);
    return index >= 0 && list;
  },
  read: (list) => list.slice().values(),
};

const SET: Kind<unknown, SetCollection> = {
  size: (group) => group['_proxyObject'].size,
  has: (group, value) => group['_proxyObject'].has(value),
  remove: (group, value) => group['_proxyObject'].delete(value) && group,
  read: (group) => group['_proxyObject'].values(),
};

/** A user's Collection, even a subclass of ours, is known only by the list that it gives. */
const CUSTOM: Kind<unknown, Collection> = {
  size: (group) => LIST.size(group.getValue()),
  has: (group, value, store) => LIST.has(group.getValue(), value, store),
  remove: (group, value, store) => LIST.remove(group.getValue(), value, store),
  read: (group) => LIST.read(group.getValue()),
};

/** A user's Collection may be an array too. */
export function isList<V>(group: Group<V>): group is V[] {
  return !(group as Partial<Collection>).setValue;
}

export function kindOfGroup<V>(group: Group<V>): Kind<V, Group<V>> {
  const kind = isList(group) ? LIST : group.constructor === SetCollection ? SET : CUSTOM;
  return kind as Kind<V, Group<V>>;
}

export function copyOf<V>(group: Group<V>): V[] {
  return isList(group) ? group.slice() : group.getValue();
}

/** A new `collection`, with `contents` in place of its own. */
export function backedBy<V>(collection: Collection<V>, contents: V[] | Set<V>): Collection<V> {
  return Object.assign(collection, { _proxyObject: contents });
}

const views = /* @__PURE__ */ new WeakMap<object, Collection>();

/** The group as a live Collection, the same one each time. */
export function collectionOf<V>(group: Group<V>): Collection<V> {
  if (!isList(group)) return group;
  if (!views.has(group)) views.set(group, backedBy(new ArrayCollection(), group));
  return views.get(group) as Collection<V>;
}
