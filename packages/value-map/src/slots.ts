// The index of a HashTable that has more than a few keys: one typed array, of three equal parts.
//
//   [ hash, hash, NO_HASH, hash, …   |   0, position + 1, 0, …   |   … ]
//     one for each position              the slots, for linear probing; 0 is a free slot
//
// There are two slots for each position, so at most half are in use, which keeps the probes short.

/** Stands for the hash of a hole, or of a key that cannot be stored. Real ones are lower. */
export const NO_HASH = 2 ** 29;

/** How many positions it can hold, which is also where the slots start: a third of its length. */
export const capacityOf = (index: Int32Array): number => 1 << (30 - Math.clz32(index.length));

/** The slot at which a probe starts. It skips the two flags, which are not random. */
export const firstSlot = (hash: number, capacity: number): number =>
  (hash >> 2) & (2 * capacity - 1);

export const nextSlot = (slot: number, capacity: number): number => (slot + 1) & (2 * capacity - 1);

export function occupy(index: Int32Array, position: number, hash: number): void {
  const capacity = capacityOf(index);
  let slot = firstSlot(hash, capacity);
  while (index[capacity + slot] !== 0) slot = nextSlot(slot, capacity);
  index[capacity + slot] = position + 1;
  index[position] = hash;
}

/**
 * Frees the slot of `position`, and moves back each later one whose probe passes it. A tombstone in
 * its place would lengthen the probe of a key each time that the key is removed and added again.
 */
export function vacate(index: Int32Array, position: number): void {
  const capacity = capacityOf(index);
  const mask = 2 * capacity - 1;
  let free = firstSlot(index[position], capacity);
  while (index[capacity + free] !== position + 1) free = nextSlot(free, capacity);
  for (
    let slot = nextSlot(free, capacity);
    index[capacity + slot] !== 0;
    slot = nextSlot(slot, capacity)
  ) {
    const first = firstSlot(index[index[capacity + slot] - 1], capacity);
    if (((slot - first) & mask) < ((slot - free) & mask)) continue;
    index[capacity + free] = index[capacity + slot];
    free = slot;
  }
  index[capacity + free] = 0;
}

/** An index of the first `count` of `hashes`, with capacity for more. O(count). */
export function buildIndex(hashes: ArrayLike<number>, count: number): Int32Array {
  let capacity = 1;
  while (capacity <= count) capacity *= 2;
  const index = new Int32Array(3 * capacity);
  for (let position = 0; position < count; position++) {
    if (hashes[position] === NO_HASH) index[position] = NO_HASH;
    else occupy(index, position, hashes[position]);
  }
  return index;
}
