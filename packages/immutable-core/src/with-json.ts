import { hide } from '@relmap/core';
import { streamOver, type Stream } from '@relmap/stream';

/** `changes`, which JSON writes as a list. Other streams may be endless, so lack `toJSON`. */
export function withJSON<T>(changes: Stream<T>): Stream<T> {
  const stream = streamOver(() => changes[Symbol.iterator]());
  hide(stream, 'toJSON', () => changes.toArray());
  return stream;
}
