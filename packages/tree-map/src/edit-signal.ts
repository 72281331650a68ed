// A `set` of the same object reports an edit in place. A Summary must follow that, but no other
// reader may wake for it. So the collections that have a `set` get a signal that only a Summary
// reads. It works as the key signal does, which `core`'s `boundary.ts` explains.

export interface HasEditSignal {
  relmap$editSignal?: unknown;
  readonly relmap$valueSignals?: ReadonlyMap<unknown, unknown>;
}

const ACCESSORS: PropertyDescriptor = {
  get: () => undefined,
  set: () => undefined,
  configurable: true,
};

/**
 * Defines the signal on the instance. If it were inherited, Vue would treat an assignment to it as
 * adding a property, and wake deep watchers.
 */
export function attachEditSignal(collection: object): void {
  Object.defineProperty(collection, 'relmap$editSignal', ACCESSORS);
}

/** Subscribes the running effect to every `set` of a present key, of a new value or the same. */
export function followEdits(collection: HasEditSignal): unknown {
  return [collection.relmap$valueSignals?.size, collection.relmap$editSignal];
}
