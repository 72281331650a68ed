// Finds out whether what a collection holds leads back to it.
import { findComponents, isObject, type Vertex } from './components.js';
import { dataTypeOf, entriesOf } from './kinds.js';

/** The types that compare only the first item of an entry. Any other may compare all of it. */
const KEYED_BY_FIRST = /^(Value|Tree|Hash|Sorted|Counting|Array)Map$/;

/** A search that reads no more values than this is cheap to repeat, so it is not remembered. */
const SMALL_SEARCH = 256;

/** The parts of `entries` that `collection` may compare. */
export function keysAmong(entries: unknown[], collection: unknown): unknown[] {
  const isKeyedByFirst = KEYED_BY_FIRST.test(dataTypeOf(collection) as string);
  return isKeyedByFirst ? entries.map((entry) => (entry as unknown[])[0]) : entries;
}

function partsOf(value: object): unknown[] {
  if (dataTypeOf(value)) return entriesOf(value);
  if (ArrayBuffer.isView(value)) return [];
  const isListed = / (Array|Map|Set)]/.test(Object.prototype.toString.call(value));
  return isListed ? Array.from(value as Iterable<unknown>) : Object.values(value);
}

/**
 * Many collections may share one large graph, so this remembers its components for one call of
 * `stringify`. The data may change before the next, and devalue does not say when that begins. So this
 * forgets at any sign of a new call, and at the latest when the running code has finished.
 */
export class CycleFinder {
  private readonly known = new Map<unknown, Vertex>();
  private written = new WeakSet();

  /** Notes a value that is being written. One call writes each object once. */
  notice(value: unknown): void {
    if (!isObject(value)) return;
    if (this.written.has(value)) this.forget();
    this.written.add(value);
  }

  forget(): void {
    this.known.clear();
    this.written = new WeakSet();
  }

  /** Whether any of `parts`, which `collection` holds, leads to it. O(what no earlier search reached). */
  leadBack(parts: unknown[], collection: unknown): boolean {
    const { found, touched, reads } = findComponents(parts, partsOf, this.known);
    const component = this.known.get(collection)?.component;
    if (reads > SMALL_SEARCH) this.remember(found);
    return component ? touched.has(component) : found.has(collection);
  }

  private remember(found: Map<unknown, Vertex>): void {
    if (this.known.size === 0) {
      void Promise.resolve().then(() => {
        this.forget();
      });
    }
    for (const [object, vertex] of found) this.known.set(object, vertex);
  }
}
