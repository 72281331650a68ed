// SequencedMap is built on this class, so any release of that package may call it.
import { ABSENT, Edit, entryAt } from '@relmap/immutable-core';
import { expectEqual, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { IntegerTree } from '../src/index.js';
import { checkShape } from './shape.js';

const tree = new IntegerTree(4);
const context = { comp: { compare: (a, b) => a - b }, blockSizeBits: 2 };

function check(root, entries) {
  checkShape({ context, root, size: entries.length });
  expectEqual(
    upTo(entries.length).map((index) => tree.readAtIndex(root, index, entryAt)),
    entries,
  );
  expectEqual(
    entries.map(([key]) => tree.rank(root, key)),
    upTo(entries.length),
  );
  expectEqual(tree.lastKey(root), entries.at(-1)?.[0] ?? 0);
}

it('matches a sorted array through writes, a slice and a rewrite', () => {
  const writes = fc.array(
    fc.tuple(fc.integer({ min: -9, max: 60 }), fc.constantFrom('a', 'b', ABSENT)),
    { size: 'medium' },
  );
  const property = fc.property(
    fc.nat(40),
    writes,
    fc.nat(40),
    fc.nat(40),
    (size, writes, from, to) => {
      const model = new Map(upTo(size).map((key) => [key, 'loaded']));
      let root = tree.load([...model].flat());
      for (const [key, value] of writes) {
        const edit = new Edit();
        if (edit.approve(model.get(key) ?? ABSENT, value))
          root = tree.write(root, key, value, edit);
        if (value === ABSENT) model.delete(key);
        else model.set(key, value);
      }
      const entries = [...model].sort(([a], [b]) => a - b);
      const end = Math.min(to, entries.length);
      check(tree.slice(root, from, end), entries.slice(from, end));

      const rewritten = entries.map(([key, value], at) =>
        at >= from && at < to ? [key + 0.5, `new ${value}`] : [key, value],
      );
      let next = from;
      check(
        tree.rewrite(root, from, to, (value) => [rewritten[next++][0], `new ${value}`]),
        rewritten,
      );
      check(root, entries);
    },
  );
  fc.assert(property);
});
