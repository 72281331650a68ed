/** The capacity of a node, a power of two. Tests replace this file to get small nodes. */
export const MAX_WIDTH = 64;
