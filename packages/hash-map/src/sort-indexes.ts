import { HASH_BITS } from './hashes.js';

/** Sorting a pile by insertion is quadratic, which pays only while it is this small. */
const SMALL_PILE = 16;

/**
 * Deals the indexes by the high bits of their hashes into about as many piles as there are hashes,
 * which leaves little to sort. Returns whether every pile is small.
 */
function deal(hashes: number[], order: number[]): boolean {
  const bits = Math.min(31 - Math.clz32(hashes.length), HASH_BITS);
  const shift = HASH_BITS - bits;
  const ends = order.slice(0, 1 << bits).fill(0);
  let areSmall = true;
  for (let index = 0; index < hashes.length; index++)
    if (++ends[hashes[index] >> shift] > SMALL_PILE) areSmall = false;
  for (let pile = 1; pile < ends.length; pile++) ends[pile] += ends[pile - 1];
  for (let index = hashes.length - 1; index >= 0; index--)
    order[--ends[hashes[index] >> shift]] = index;
  return areSmall;
}

/** The indexes of `hashes`, from the least hash up, and stably. */
export function sortIndexes(hashes: number[]): number[] {
  const order = hashes.slice();
  for (let index = 0; index < order.length; index++) order[index] = index;
  if (order.length > SMALL_PILE && !deal(hashes, order))
    return order.sort((a, b) => hashes[a] - hashes[b]);

  for (let rank = 1; rank < order.length; rank++) {
    const index = order[rank];
    let to = rank;
    for (; to > 0 && hashes[order[to - 1]] > hashes[index]; to--) order[to] = order[to - 1];
    order[to] = index;
  }
  return order;
}
