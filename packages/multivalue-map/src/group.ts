import { removeIndex, type KeyStore } from '@relmap/core';
import { ArrayCollection, SetCollection, type Collection } from './collection.js';

/** The values of one key. A bare array stands in for an ArrayCollection, which saves an object. */
export type Group<V> = V[] | Collection<V>;

const views = /* @__PURE__ */ new WeakMap<object, Collection>();

/** Tested by shape, since a user's Collection may be an array too. */
export function isBare<V>(group: Group<V>): group is V[] {
  return !(group as Partial<Collection>).setValue;
}

/** A new `collection`, with `contents` in place of its own. */
export function backedBy<V>(collection: Collection<V>, contents: V[] | Set<V>): Collection<V> {
  return Object.assign(collection, { _proxyObject: contents });
}

/** The group as a live Collection, the same one each time. */
export function collectionOf<V>(group: Group<V>): Collection<V> {
  if (!isBare(group)) return group;
  if (!views.has(group)) views.set(group, backedBy(new ArrayCollection(), group));
  return views.get(group) as Collection<V>;
}

export function copyOf<V>(group: Group<V>): V[] {
  return isBare(group) ? group.slice() : group.getValue();
}

/** The group's own array or Set, if it is built in. A subclass may keep more, so it does not count. */
export function liveContentsOf<V>(group: Group<V>): V[] | Set<V> | undefined {
  if (isBare(group)) return group;
  return group.constructor === SetCollection ? group['_proxyObject'] : undefined;
}

export function contentsOf<V>(group: Group<V>): V[] | Set<V> {
  return liveContentsOf(group) ?? copyOf(group);
}

export function sizeOf(contents: unknown[] | Set<unknown>): number {
  return Array.isArray(contents) ? contents.length : contents.size;
}

/** The index of the first match, comparing as `store` does, or else as a Set does. */
export function indexIn<V>(values: V[], value: V, store?: KeyStore<V>): number {
  if (!store && !Number.isNaN(value)) return values.indexOf(value);
  const wanted = (store?.createSet() ?? new Set()).add(value);
  return values.findIndex((other) => wanted.has(other));
}

/** Removes the first match. Returns whether there was one. */
export function removeFrom<V>(contents: V[] | Set<V>, value: V, store?: KeyStore<V>): boolean {
  if (!Array.isArray(contents)) return contents.delete(value);
  const index = indexIn(contents, value, store);
  if (index >= 0) removeIndex(contents, index);
  return index >= 0;
}
