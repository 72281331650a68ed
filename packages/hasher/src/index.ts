export { equalsWithMark } from './deep-equals.js';
export { hashWithMark, hashWithSeed } from './deep-hash.js';
export { defaultHasher, type BuiltInHasher } from './default-hasher.js';
export { Eq } from './eq.js';
export { Hasher, type SamplingOptions } from './hasher.js';
export { KEY } from '@relmap/core';
