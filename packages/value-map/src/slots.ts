// The index of a KeyTable that has more than a few keys: one typed array, of three equal parts.
//
//   [ hash, hash, NO_HASH, hash, …   |   0, position + 1, 0, …   |   … ]
//     one for each position              the slots, for linear probing; 0 marks a free one
//
// So the slots are half full at most. Beyond that, probes get long.

/** Stands for the hash of a hole, or of a key that cannot be stored. Real ones are lower. */
export const NO_HASH = 2 ** 29;

/** How many positions it has room for, which is also where the slots start: a third of its length. */
export const roomIn = (index: Int32Array): number => 1 << (30 - Math.clz32(index.length));

/** The slot at which the probe for `hash` starts. The lowest bit of a hash is a mark, and not random. */
export const firstSlot = (hash: number, room: number): number => (hash >> 1) & (2 * room - 1);

export const nextSlot = (slot: number, room: number): number => (slot + 1) & (2 * room - 1);

export function occupy(index: Int32Array, position: number, hash: number): void {
  const room = roomIn(index);
  let slot = firstSlot(hash, room);
  while (index[room + slot] !== 0) slot = nextSlot(slot, room);
  index[room + slot] = position + 1;
  index[position] = hash;
}

/**
 * Frees the slot of `position`, and moves back each later one whose probe passes it. A marker in its
 * place would make the probe of a key that comes and goes a step longer each time.
 */
export function vacate(index: Int32Array, position: number): void {
  const room = roomIn(index);
  const mask = 2 * room - 1;
  let free = firstSlot(index[position], room);
  while (index[room + free] !== position + 1) free = nextSlot(free, room);
  for (let slot = nextSlot(free, room); index[room + slot] !== 0; slot = nextSlot(slot, room)) {
    const first = firstSlot(index[index[room + slot] - 1], room);
    if (((slot - first) & mask) < ((slot - free) & mask)) continue;
    index[room + free] = index[room + slot];
    free = slot;
  }
  index[room + free] = 0;
}

/** An index of the first `count` of `hashes`, with room for more. O(count). */
export function indexOf(hashes: ArrayLike<number>, count: number): Int32Array {
  let room = 1;
  while (room <= count) room *= 2;
  const index = new Int32Array(3 * room);
  for (let position = 0; position < count; position++) {
    if (hashes[position] === NO_HASH) index[position] = NO_HASH;
    else occupy(index, position, hashes[position]);
  }
  return index;
}
