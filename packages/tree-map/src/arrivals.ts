import { identityOf } from '@relmap/core';

/** The serial numbers of each item of a TreeList. Under one key they are in ascending order. */
export class ArrivalsByItem {
  /** Most items are in the list once, and their one number needs no Set. */
  private readonly arrivals = new Map<unknown, unknown>();

  of(item: unknown): Set<unknown> {
    const known = this.arrivals.get(identityOf(item));
    return known instanceof Set ? known : new Set(known === undefined ? [] : [known]);
  }

  add(item: unknown, arrival: unknown): void {
    const isNew = !this.arrivals.has(identityOf(item));
    this.arrivals.set(identityOf(item), isNew ? arrival : this.of(item).add(arrival));
  }

  delete(item: unknown, arrival: unknown): void {
    const known = this.of(item);
    known.delete(arrival);
    if (known.size === 0) this.arrivals.delete(identityOf(item));
  }
}
