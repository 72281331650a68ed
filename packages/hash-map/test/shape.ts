import assert from 'node:assert';

const slotsOf = (bitmap) => [...Array(32).keys()].filter((slot) => bitmap & (1 << slot));

/** Asserts the invariants of the trie, which no public method shows. Returns its depth. */
export function checkShape(map) {
  const { hasher, blockSizeBits: bits } = map.context;
  let deepest = 0;

  function keysBelow([entryMap, childMap, , ...items], path) {
    deepest = Math.max(deepest, path.length);
    assert.equal(entryMap & childMap, 0, 'a slot holds an entry and a child');
    const [entrySlots, childSlots] = [slotsOf(entryMap), slotsOf(childMap)];
    const children = items.splice(items.length - childSlots.length).reverse();
    const keys = items.filter((_, index) => index % 2 === 0);
    if (entryMap || childMap) assert.equal(items.length, entrySlots.length * 2, 'wrong length');
    else assert(path.length * bits >= 32 || map.isEmpty, 'a list before the hash ran out');

    keys.forEach((key, index) => {
      const route = [...path, entrySlots[index]].slice(0, Math.ceil(32 / bits));
      const expected = route.map((_, level) => (hasher.hash(key) >>> (level * bits)) % 2 ** bits);
      assert.deepEqual(route, expected, 'a key is in the wrong slot');
    });
    const all = keys.concat(
      ...children.map((child, index) => keysBelow(child, [...path, childSlots[index]])),
    );
    assert(path.length === 0 || all.length >= 2, 'a lone entry was not moved up');
    return all;
  }

  assert.equal(keysBelow(map.root, []).length, map.size);
  return deepest;
}
