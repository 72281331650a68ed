import assert from 'node:assert';
import { Eq } from '@relmap/hasher';
import { firstHash, secondHash } from '../src/hashes.js';

const binary = (number, length) => number.toString(2).padStart(length, '0');

/** Asserts the invariants of the trie, which no public method shows. Returns its depth. */
export function checkShape(map) {
  const { hasher, eq, blockSizeBits: bits } = map.context;
  const capacity = 2 ** bits;
  const levelsInHash = Math.ceil(30 / bits);
  const levels = levelsInHash * (eq === Eq.defaultEq() ? 2 : 1);
  const routeOf = (key) =>
    [firstHash(hasher.hash(key)), secondHash(key)]
      .map((hash) => binary(hash, 30).padEnd(levelsInHash * bits, '0'))
      .join('');
  let deepest = 0;

  function routesInBucket(items, depth) {
    const keys = items.filter((_, at) => at % 3 === 0);
    const hashes = keys.map((key) => firstHash(hasher.hash(key)));
    assert.deepEqual(
      items.filter((_, at) => at % 3 === 2),
      hashes,
      'a stored hash is wrong',
    );
    assert(keys.length <= capacity || depth === levels, 'a bucket is too full');
    return keys.map(routeOf);
  }

  function routesInBranch(children, starts, depth) {
    const firstSlots = [...Array(capacity).keys()].filter((slot) => starts & (1 << slot));
    assert.equal(firstSlots[0], 0, 'a slot has no child');
    assert.equal(children.length, firstSlots.length, 'wrong length');
    return children.flatMap((child, index) => {
      const [from, to = capacity] = firstSlots.slice(index);
      assert(child[1] === 0 || to === from + 1, 'a branch serves several slots');
      const routes = routesBelow(child, depth + 1);
      const slots = routes.map((route) => parseInt(route.slice(depth * bits).slice(0, bits), 2));
      assert(
        slots.every((slot) => slot >= from && slot < to),
        'a key is in the wrong slot',
      );
      return routes;
    });
  }

  function routesBelow([size, starts, , ...items], depth) {
    deepest = Math.max(deepest, depth);
    const routes = starts ? routesInBranch(items, starts, depth) : routesInBucket(items, depth);
    assert.equal(size, routes.length, 'a count is wrong');
    assert(!starts || size > capacity / 2, 'a small branch was not made a bucket');
    return routes;
  }

  const routes = routesBelow(map.root, 0);
  assert.equal(routes.length, map.size);
  const firsts = routes.map((route) => route.slice(0, 30));
  assert.deepEqual(firsts, firsts.toSorted(), 'the keys are out of order');
  return deepest;
}
