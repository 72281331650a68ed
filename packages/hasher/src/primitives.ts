// Hashes of values that have no parts. Each seed gives different hashes and collisions.

/** Folds `part` into `hash`. The order of the parts matters. */
export function combine(hash: number, part: number): number {
  // The last steps are the finalizer of MurmurHash3, in which every bit affects every other bit.
  hash = (Math.imul(hash, 0x9e3779b1) + part) | 0;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** Like `combine`. Under a seed it takes half the steps, since `part` is already well mixed. */
export function fold(hash: number, part: number, seed: number): number {
  if (seed === 0) return combine(hash, part);
  hash = Math.imul((hash ^ part) + seed, 0x9e3779b1);
  return hash ^ (hash >>> 15);
}

/** FNV-1a over every code unit. */
export function hashString(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  // FNV mixes its high bits best, so fold them into the low ones.
  return hash ^ (hash >>> 16);
}

/** With a seed it does not use FNV, since some strings collide in FNV under every seed. */
export function hashText(text: string, seed: number): number {
  if (seed === 0) return hashString(text);
  let hash = seed ^ text.length;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function hashFloat(value: number, seed: number): number {
  // NaN has many bit patterns, which must all have one hash.
  if (Number.isNaN(value)) return 0x7ff80000;
  float.setFloat64(0, value);
  return combine(combine(seed, float.getInt32(0)), float.getInt32(4));
}

export function hashNumber(value: number, seed: number): number {
  let hash = value | 0;
  if (hash !== value) return hashFloat(value, seed);
  if (seed !== 0) return combine(seed, hash);
  // This folds the high bits into the low bits. No two integers collide, and 0 to 31 stay the same.
  hash ^= hash >>> 20;
  hash ^= hash >>> 10;
  return hash ^ (hash >>> 5);
}

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let identityCount = 0;

/** Whether this engine lets a symbol be a weak key, as ES2023 does. */
const symbolsAreWeak = /* @__PURE__ */ (() => {
  try {
    return !!new WeakSet([Symbol() as never]);
  } catch {
    return false;
  }
})();

/** A registered symbol needs no identity, since no other one has its description. */
function hasIdentity(value: unknown): boolean {
  if (typeof value !== 'symbol') return Object(value) === value;
  return symbolsAreWeak && Symbol.keyFor(value) === undefined;
}

/** Hashes an object, function or symbol by its identity, and any other primitive by its value. */
export function hashOpaque(value: unknown, seed: number): number {
  if (typeof value === 'string') return hashText(value, seed);
  if (typeof value === 'number') return hashNumber(value, seed);
  if (!hasIdentity(value)) return combine(1, hashOpaque(String(value), seed));
  let identity = identities.get(value as object);
  if (identity === undefined) identities.set(value as object, (identity = ++identityCount));
  return combine(seed + 2, identity);
}

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
