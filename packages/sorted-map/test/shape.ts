import assert from 'node:assert';

/** Asserts the invariants of the B+ tree, which no public method shows. */
export function checkShape(map) {
  const { comp, blockSizeBits } = map.context;
  const max = 2 ** blockSizeBits;
  const leafDepths = new Set();

  function keysBelow([size, guide, , ...slots], depth) {
    const isLeaf = guide === null;
    const keyed = isLeaf ? slots : guide.slice(3);
    const keys = keyed.filter((_, at) => at % 2 === 0);
    const min = depth > 0 ? max / 2 : isLeaf ? 0 : 2;
    assert(keys.length >= min && keys.length <= max, `a node has ${keys.length} keys`);
    assert.equal(keyed.length, keys.length * 2);
    assert.equal(slots.length, keys.length * (isLeaf ? 2 : 1));
    if (isLeaf) leafDepths.add(depth);
    const groups = isLeaf
      ? keys.map((key) => [key])
      : slots.map((child) => keysBelow(child, depth + 1));
    assert(
      groups.every(([least], at) => Object.is(least, keys[at])),
      'a key is not the least below it',
    );
    assert.equal(size, groups.flat().length, 'a count is wrong');
    return groups.flat();
  }

  const keys = keysBelow(map.root, 0);
  assert.equal(keys.length, map.size);
  assert.equal(leafDepths.size, 1, 'the leaves are not level');
  assert(
    keys.slice(1).every((key, at) => comp.compare(keys[at], key) < 0),
    'the keys are out of order',
  );
}

/** The sizes of the leaves, nested as the tree is. */
export const leafSizes = ({ root: [size, guide, , ...slots] }) =>
  guide === null ? size : slots.map((root) => leafSizes({ root }));
