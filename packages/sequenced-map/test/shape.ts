import assert from 'node:assert';
import { checkShape as checkTrie } from '../../hash-map/test/shape.js';
import { checkShape as checkTree } from '../../sorted-map/test/shape.js';

const leafSlotsOf = ([, guide, , ...slots]) => (guide ? slots.flatMap(leafSlotsOf) : slots);

/** Asserts the invariants of both trees, and that they hold the same entries. */
export function checkShape({ context, size, root: [, , , byKey, byLabel] }) {
  checkTrie({ context, size, root: byKey });
  const blockSizeBits = Math.max(context.blockSizeBits, 2);
  const comp = { compare: (a, b) => a - b };
  checkTree({ context: { comp, blockSizeBits }, size, root: byLabel });

  const inTrie = new Set(leafSlotsOf(byKey));
  const slots = leafSlotsOf(byLabel);
  for (let at = 0; at < slots.length; at += 2) {
    const [label, entry] = [slots[at], slots[at + 1]];
    assert(Number.isSafeInteger(label) && entry.label === label, 'a label is wrong');
    assert(inTrie.has(entry), 'the trees hold different entries');
  }
}
