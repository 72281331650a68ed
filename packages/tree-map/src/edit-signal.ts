// A `set` of the same object reports an edit in place. A Summary must follow that, but no other
// reader may wake for it. So the collections that have a `set` get a signal that only a Summary
// reads. It works as the key signal does, which `core`'s `boundary.ts` explains.

export interface HasEditSignal {
  relmap$editSignal?: unknown;
}

const ACCESSORS: PropertyDescriptor = {
  get: () => undefined,
  set: () => undefined,
  configurable: true,
};

let editCount = 0;

/** Vue would take an assignment to an inherited accessor for a new key, and wake deep watchers. */
export function attachEditSignal(collection: object): void {
  Object.defineProperty(collection, 'relmap$editSignal', ACCESSORS);
}

export function followEdits(collection: HasEditSignal): unknown {
  return collection.relmap$editSignal;
}

export function announceEdit(collection: HasEditSignal): void {
  collection.relmap$editSignal = ++editCount;
}
