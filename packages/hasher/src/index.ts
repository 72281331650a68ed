export { defaultHasher } from './default-hasher.js';
export { Eq } from './eq.js';
export { Hasher, type BuiltInHasher, type SamplingOptions } from './hasher.js';
