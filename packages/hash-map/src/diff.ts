import { createIterator } from '@relmap/core';
import type { Eq } from '@relmap/hasher';
import { ABSENT, type Difference } from '@relmap/immutable-core';
import { childIndex, entryIndex, type Node } from './node.js';
import { iterate } from './walk.js';

type Entry = [key: unknown, value: unknown];

function entriesBelow(node: Node): Iterable<Entry> {
  return createIterator(iterate(node, 'entry')) as Iterable<Entry>;
}

function entriesInSlot(node: Node, bit: number): Iterable<Entry> {
  if (node[1] & bit) return entriesBelow(node[childIndex(node, bit)] as Node);
  const at = entryIndex(node, bit);
  return node[0] & bit ? [[node[at], node[at + 1]]] : [];
}

/** Pairs entries up by trying each. That is cheap, since one side is a single slot or a list. */
function* diffEntries(
  before: Iterable<Entry>,
  after: Iterable<Entry>,
  eq: Eq<unknown>,
): Generator<Difference> {
  const unmatched = [...after];
  for (const [key, value] of before) {
    const at = unmatched.findIndex(([other]) => other === key || eq(other, key));
    yield [key, value, at < 0 ? ABSENT : unmatched.splice(at, 1)[0][1]];
  }
  for (const [key, value] of unmatched) yield [key, ABSENT, value];
}

/** Walks two tries together, slot by slot. A key can only be in the same slot of both. */
export function* diffNodes(before: Node, after: Node, eq: Eq<unknown>): Generator<Difference> {
  if (before === after) return;
  let slots = before[0] | before[1] | after[0] | after[1];
  if (slots === 0) yield* diffEntries(entriesBelow(before), entriesBelow(after), eq);
  for (; slots !== 0; slots &= slots - 1) {
    const bit = slots & -slots;
    yield* before[1] & after[1] & bit
      ? diffNodes(
          before[childIndex(before, bit)] as Node,
          after[childIndex(after, bit)] as Node,
          eq,
        )
      : diffEntries(entriesInSlot(before, bit), entriesInSlot(after, bit), eq);
  }
}
