import { hide } from '@relmap/core';
import { streamOver, type Stream } from '@relmap/stream';

/** `changes`, with a `toJSON` that lists them. Other streams have none: they may be endless. */
export function withJSON<T>(changes: Stream<T>): Stream<T> {
  const stream = streamOver(() => changes[Symbol.iterator]());
  hide(stream, 'toJSON', () => changes.toArray());
  return stream;
}
