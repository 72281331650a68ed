// What the types offer where `lib` has iterator helpers and `using`. It is compiled, not run.
import { CountingMap } from '@relmap/counting-map';
import { HashMap, HashSet } from '@relmap/hash-map';
import { ResourceMap } from '@relmap/resource-map';

const feeds = new CountingMap<string, number>();
export const doubled: number[] = feeds
  .values()
  .map((n) => n * 2)
  .toArray();

const entries = HashMap.of([1, 'a'])[Symbol.iterator]();
export const first: (readonly [number, string])[] = entries.take(1).toArray();

export const merged: Set<number> = new Set([1]).union(HashSet.of(2));

export function read(): number {
  using lease = feeds.acquire('tide', () => 1);
  return lease.value;
}

export async function borrow(): Promise<number> {
  await using pool = new ResourceMap({ open: (name: string) => name.length });
  await using lease = await pool.acquire('tide');
  return lease.value;
}

export class Pool extends ResourceMap<string, number> {
  override async [Symbol.asyncDispose](): Promise<void> {
    await super[Symbol.asyncDispose]();
  }
}
