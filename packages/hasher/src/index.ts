export { equalsWithMark } from './deep-equals.js';
export { hashWithMark, hashWithSeed } from './deep-hash.js';
export { defaultHasher, type BuiltInHasher } from './default-hasher.js';
export { Eq } from './eq.js';
export { Hasher, type SamplingOptions } from './hasher.js';
export { KEY } from '@relmap/core';

// Only relmap's own packages use these. The declarations leave them out.
/** @internal */
export { equalsWithFlags } from './deep-equals.js';
/** @internal */
export { hashWithFlags } from './deep-hash.js';
/** @internal */
export { isPlainArray, HASH_FLAGS } from './plain.js';
