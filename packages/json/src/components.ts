// Tarjan's algorithm for the strongly connected components of a graph of objects. Two objects are
// in one component if each leads to the other.

export interface Vertex {
  /** The order in which it was found. */
  readonly index: number;
  /** The least index that it is known to reach, among the vertices that have no component yet. */
  lowLink: number;
  /** The first vertex of its component, once that is complete. */
  component?: Vertex;
}

export interface Search {
  /** The objects that it reached, other than the known ones. */
  readonly found: Map<unknown, Vertex>;
  /** The components of the known objects that it reached. */
  readonly touched: Set<Vertex | undefined>;
}

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

/** A getter that makes a new object each time gives a path with no end. */
const LONGEST_PATH = 100_000;

/**
 * Searches from `roots` without recursion. It does not enter what is `known` from earlier searches.
 * It gives `undefined` if a path is too long.
 */
export function findComponents(
  roots: unknown[],
  partsOf: (object: object) => Iterable<unknown>,
  known: ReadonlyMap<unknown, Vertex>,
): Search | undefined {
  const search: Search = { found: new Map(), touched: new Set() };
  const unassigned: Vertex[] = [];
  const path: { vertex: Vertex; parts: Iterator<unknown> }[] = [];

  function follow(from: Vertex | undefined, part: unknown): void {
    if (!isObject(part)) return;
    const met = search.found.get(part);
    if (met) {
      if (from && !met.component) from.lowLink = Math.min(from.lowLink, met.index);
    } else if (known.has(part)) {
      search.touched.add(known.get(part)?.component);
    } else {
      const vertex = { index: search.found.size, lowLink: search.found.size };
      search.found.set(part, vertex);
      unassigned.push(vertex);
      path.push({ vertex, parts: partsOf(part)[Symbol.iterator]() });
    }
  }

  function leave(vertex: Vertex): void {
    path.pop();
    if (vertex.lowLink === vertex.index) {
      for (const member of unassigned.splice(unassigned.lastIndexOf(vertex)))
        member.component = vertex;
    } else {
      const parent = path[path.length - 1].vertex;
      parent.lowLink = Math.min(parent.lowLink, vertex.lowLink);
    }
  }

  for (const root of roots) {
    follow(undefined, root);
    while (path.length > 0) {
      if (path.length > LONGEST_PATH) return undefined;
      const { vertex, parts } = path[path.length - 1];
      const next = parts.next();
      if (next.done) leave(vertex);
      else follow(vertex, next.value);
    }
  }
  return search;
}
