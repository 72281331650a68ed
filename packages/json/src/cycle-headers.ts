// Decides which collections get the header of a cycle, in time linear in all the data.
//
// Most keys reach little, and a short search settles it. Otherwise the answer comes from a `LargeGraph`,
// which must be dropped before each `stringify`, since the data may have changed. devalue does not say when
// a call begins, but in each call it shows the reducers each string once. So the graph for a `dataType` is
// dropped when that string comes by, and the answer is a getter after it in the header.
import { keysAmong } from './comparison.js';
import { LargeGraph, leadBack } from './cycles.js';
import { dataTypeOf } from './kinds.js';

export class CycleHeaders {
  private readonly graphs = new Map<unknown, LargeGraph>();

  /** Call it with each value that devalue shows. */
  notice(value: unknown): void {
    if (typeof value === 'string') this.graphs.delete(value);
  }

  /** Whether the keys among `entries` lead back to `collection`, or else a function that will tell. */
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
      // The reducers outlive the call, and should not hold on to its data.
      void Promise.resolve().then(() => this.graphs.delete(dataType));
    }
    return this.graphs.get(dataType) as LargeGraph;
  }
}
