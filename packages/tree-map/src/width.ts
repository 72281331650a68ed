/** A node is full with this many items, a power of two. A test replaces this file, for small nodes. */
export const MAX_WIDTH = 64;
