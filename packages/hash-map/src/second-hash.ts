/**
 * Tells apart strings and numbers whose first hashes collide, so that a poor hasher does not make
 * the map quadratic. It mixes differently from the default hasher, so their collisions differ.
 */
export function secondHash(key: unknown): number {
  if (typeof key !== 'string' && typeof key !== 'number') return 0;
  const text = String(key);
  let hash = text.length;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash + text.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
