// The invariants of the tree, which no public method shows.
import assert from 'node:assert';
import { upTo } from '@relmap/test-kit';
import { MAX_WIDTH } from '../src/width.js';

/**
 * Throws unless the tree of `collection` is sound. Gives its height, and how many places it has.
 */
export function checkShape(collection) {
  const tree = collection['relmap.table'];
  const { root, settings } = tree;
  const depths = new Set();
  let places = 0;
  let last;

  function visit(node, parent, depth) {
    // Sorted input starts a new last leaf with one entry.
    const isLastLeaf = node.isLeaf && !node.neighbour(1);
    const least = isLastLeaf ? Number(!!parent) : parent ? Math.max(MAX_WIDTH / 4, 2) : 2;
    assert(node.parent === parent && node.width >= least && node.width < MAX_WIDTH);
    places += node.sortPrefixes.length;
    let size = 0;
    for (const index of upTo(node.width)) {
      const key = node.keyAt(index);
      assert(node.sortPrefixAt(index) === tree.sortPrefixOf(key));
      if (node.isLeaf) {
        assert(!last || settings.comp.compare(last.key, key) < 0);
        last = { key };
        depths.add(depth);
      } else assert(Object.is(key, node.childAt(index).keyAt(0)));
      size += node.isLeaf ? 1 : visit(node.childAt(index), node, depth + 1);
    }
    // What has gone is not kept alive.
    for (let index = node.width; index < node.sortPrefixes.length; index++)
      assert(node.keyAt(index) === undefined && node.itemAt(index) === undefined);
    assert(node.size === size);
    return size;
  }

  assert(visit(root, undefined, 1) === collection.size && depths.size <= 1);
  return { height: [...depths][0] ?? 1, places };
}
