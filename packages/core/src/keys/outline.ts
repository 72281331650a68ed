import { rowsOf } from './contents.js';
import { dataOf, kindOf, MAX_DEPTH } from './kind.js';

/** A key, or a part of one at any depth, as {@link outlineOf} read it. */
export interface KeyPart {
  /** Its {@link dataOf}. */
  readonly data: unknown;
  /** The {@link kindOf} that data, if it has contents. */
  readonly kind: string | undefined;
  /** The {@link rowsOf} that data. */
  readonly rows: KeyPart[][];
  /** Free for the caller to number the parts with. It starts at 0. */
  label: number;
}

/** The parts of the keys that were given to {@link outlineOf}. */
export interface Outline {
  /** The keys themselves. */
  readonly roots: KeyPart[];
  /** The parts that lead to no cycle, each after its own parts. */
  readonly finite: KeyPart[];
  /** The parts that lead to a cycle. */
  readonly cyclic: KeyPart[];
}

interface Found extends KeyPart {
  readonly depth: number;
  readonly holders: Found[];
  unfinishedParts: number;
}

/**
 * Reads each object in `keys` once, without recursion, however they share parts or link back. Gives
 * `undefined` if they nest deeper than {@link MAX_DEPTH}. O(their size).
 */
export function outlineOf(...keys: unknown[]): Outline | undefined {
  const known = new Map<unknown, Found>();

  function find(value: unknown, holder?: Found): Found {
    let part = known.get(value);
    if (!part) {
      const data = dataOf(value);
      const depth = (holder?.depth ?? 0) + 1;
      part = {
        data,
        kind: kindOf(data),
        rows: [],
        label: 0,
        depth,
        holders: [],
        unfinishedParts: 0,
      };
      known.set(value, part);
    }
    if (holder) {
      part.holders.push(holder);
      holder.unfinishedParts++;
    }
    return part;
  }

  const roots = keys.map((key) => find(key));
  const finite: Found[] = [];
  // Each of the two loops below also visits the items that it adds.
  for (const part of known.values()) {
    if (part.kind) {
      if (part.depth > MAX_DEPTH) return undefined;
      for (const row of rowsOf(part.data, part.kind)) {
        part.rows.push(Array.from(row, (value) => find(value, part)));
      }
    }
    if (part.unfinishedParts === 0) finite.push(part);
  }
  for (const { holders } of finite) {
    for (const holder of holders) if (--holder.unfinishedParts === 0) finite.push(holder);
  }
  return {
    roots,
    finite,
    cyclic: Array.from(known.values()).filter((part) => part.unfinishedParts > 0),
  };
}
