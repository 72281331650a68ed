import { DATA_TYPE } from '@relmap/core';
import { comparesContents } from './comparison.js';
import { dataTypeOf } from './kinds.js';

type Fields = Record<PropertyKey, unknown>;

/**
 * Whether a stand-in may take the place of a collection such as `model`. It would lack the
 * `#private` fields of a subclass, so that gets one only if it compares keys by their contents, and
 * so needs it.
 */
export function canStandIn(model: unknown): boolean {
  if (!dataTypeOf(model)) return false;
  const isSubclass = !Object.hasOwn(Object.getPrototypeOf(model) as object, DATA_TYPE);
  return !isSubclass || comparesContents(model as object);
}

/**
 * A collection of the class of `model`, which is filled by `load` when it is first used. A
 * collection keeps all its state in its own fields, so forwarding those makes the stand-in act as
 * the collection that `load` gives.
 */
export function standIn(model: object, load: () => unknown): object {
  let loaded: Fields | undefined;
  function fields(): Fields {
    if (loaded) return loaded;
    // A collection may be read while it loads, if it is in one of its own keys. It then looks
    // empty.
    loaded = model as Fields;
    try {
      return (loaded = load() as Fields);
    } catch (error) {
      loaded = undefined;
      throw error;
    }
  }

  const collection = Object.create(Object.getPrototypeOf(model) as object) as object;
  for (const name of Reflect.ownKeys(model)) {
    const descriptor = Object.getOwnPropertyDescriptor(model, name) as PropertyDescriptor;
    const forwarded = {
      enumerable: descriptor.enumerable,
      get: () => fields()[name],
      set: (value: unknown) => (fields()[name] = value),
    };
    Object.defineProperty(collection, name, 'value' in descriptor ? forwarded : descriptor);
  }
  // A collection that freezes itself to keep proxies away needs a frozen stand-in too.
  return Object.isFrozen(model) ? Object.freeze(collection) : collection;
}
