export { FastIterator } from './fast-iterator.js';
export { OptLazy } from './opt-lazy.js';
export { Reducer } from './reducer.js';
export {
  Stream,
  streamOver,
  type NonEmptyStream,
  type StreamFactories,
  type StreamSource,
} from './stream.js';
export { TraverseState, type Visitor } from './traverse-state.js';
export type { NativeIterator } from '@relmap/core';
