import { checkAmount, checkSource, EMPTY, LazyStream } from './lazy-stream.js';
import type { StreamSource } from './stream.js';

export const empty = (): LazyStream<never> => EMPTY;

export function from<T>(source?: StreamSource<T>, ...more: StreamSource<T>[]): LazyStream<T> {
  if (more.length > 0) return from(source).concat(...more);
  if (source === undefined) return EMPTY;
  if (source instanceof LazyStream) return source as LazyStream<T>;
  const items = checkSource(source);
  return new LazyStream(() => items[Symbol.iterator]());
}

export const of = <T>(...items: T[]): LazyStream<T> => from(items);

export function range(
  { start = 0, end, amount = Infinity }: { start?: number; end?: number; amount?: number },
  { delta = 1 } = {},
): LazyStream<number> {
  checkAmount(amount);
  if (!Number.isFinite(start) || !Number.isFinite(delta) || delta === 0) {
    throw new RangeError('Stream: start and delta must be finite, and delta not 0');
  }
  const last = end ?? delta * Infinity;
  if (typeof last !== 'number' || Number.isNaN(last)) {
    throw new RangeError('Stream: end is not a number');
  }
  return new LazyStream(function* () {
    for (let index = 0; index < amount; index++) {
      // Multiplied, not added up, so that rounding errors do not grow.
      const value = start + index * delta;
      if (delta > 0 ? value > last : value < last) return;
      yield value;
    }
  });
}

export const random = (): LazyStream<number> => range({}).map(() => Math.random());
