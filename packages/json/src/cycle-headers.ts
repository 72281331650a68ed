// Decides which collections get the header of a cycle, in time linear in all the data.
//
// Most keys reach few objects, so a short search gives the answer. Otherwise a `LargeGraph` does.
// The data may change between calls to `stringify`, so each call needs a new graph. devalue does
// not say when a call begins, but in each call it shows the reducers each string once. So the graph
// of a `dataType` is dropped when that string is shown, and a getter later in the header answers.
import { keysAmong } from './comparison.js';
import { LargeGraph, leadBack } from './cycles.js';
import { dataTypeOf } from './kinds.js';

export class CycleHeaders {
  private readonly graphs = new Map<unknown, LargeGraph>();

  /** Call it with each value that devalue shows. */
  notice(value: unknown): void {
    if (typeof value === 'string') this.graphs.delete(value);
  }

  /** Whether the keys among `entries` lead back to `collection`, or a function that will tell. */
  isCyclic(collection: unknown, entries: unknown[]): boolean | (() => boolean) {
    const dataType = dataTypeOf(collection);
    const keys = keysAmong(entries, collection);
    const graph = this.graphs.get(dataType);
    const limit = 1024 + 64 * keys.flat(2).length;
    return (
      leadBack(keys, collection, limit, (object) => !!graph?.has(object)) ??
      (() => this.graphFor(dataType).leadBack(keys, collection))
    );
  }

  private graphFor(dataType: unknown): LargeGraph {
    if (!this.graphs.has(dataType)) {
      this.graphs.set(dataType, new LargeGraph());
      // The graph is dropped after the call, since the reducers live on and must not keep its data.
      void Promise.resolve().then(() => this.graphs.delete(dataType));
    }
    return this.graphs.get(dataType) as LargeGraph;
  }
}
