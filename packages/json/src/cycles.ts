// Finds out whether the contents of a collection lead back to the collection.
import { findComponents, isObject, type Vertex } from './components.js';
import { dataTypeOf, entriesOf } from './kinds.js';

function partsOf(value: object): Iterable<unknown> {
  if (dataTypeOf(value)) return entriesOf(value);
  if (ArrayBuffer.isView(value)) return [];
  const isListed = / (Array|Map|Set)]/.test(Object.prototype.toString.call(value));
  return isListed ? (value as Iterable<unknown>) : Object.values(value);
}

/**
 * Whether any of `parts` leads to `collection`. It gives up, with `undefined`, after `limit` values
 * or at an object that `isLarge`.
 */
export function leadBack(
  parts: unknown[],
  collection: unknown,
  limit = Infinity,
  isLarge?: (object: object) => boolean,
): boolean | undefined {
  const reached = new Set(parts.filter(isObject));
  // The loop also visits the objects that it adds.
  for (const object of reached) {
    if (object === collection) return true;
    if (isLarge?.(object)) return undefined;
    for (const part of partsOf(object)) {
      if (--limit < 0) return undefined;
      if (isObject(part)) reached.add(part);
    }
  }
  return false;
}

/** The components of a large graph, for many collections. They hold until the data changes. */
export class LargeGraph {
  private readonly known = new Map<unknown, Vertex>();

  has(object: object): boolean {
    return this.known.has(object);
  }

  /** As {@link leadBack}, but it reads each object only once. An endless graph gives `true`. */
  leadBack(parts: unknown[], collection: unknown): boolean {
    const search = findComponents(parts, partsOf, this.known);
    if (!search) return true;
    const component = this.known.get(collection)?.component;
    for (const [object, vertex] of search.found) this.known.set(object, vertex);
    return component ? search.touched.has(component) : search.found.has(collection);
  }
}
