import { LENIENT, readOptions, STRICT } from '@relmap/core';
import { checkAmount, EMPTY, LazyStream } from './lazy-stream.js';
import { checkSource, type Source } from './pipeline.js';

export const empty = <T>(): LazyStream<T> => EMPTY;

export function from<T>(source?: Source<T>, ...more: Source<T>[]): LazyStream<T> {
  if (more.length > 0) return from(source).concat(...more);
  if (source === undefined) return EMPTY;
  if (source instanceof LazyStream) return source as LazyStream<T>;
  return new LazyStream([checkSource(source)]);
}

export const of = <T>(...items: T[]): LazyStream<T> => from(items);

export function range(
  bounds: { start?: number; end?: number; amount?: number },
  options?: { delta?: number },
): LazyStream<number> {
  readOptions('Stream', bounds, STRICT, 'start', 'end', 'amount');
  const { delta = 1 } = readOptions('Stream', options, LENIENT, 'delta');
  const { start = 0, end, amount = Infinity } = bounds;
  checkAmount(amount);
  if (!Number.isFinite(start) || !Number.isFinite(delta) || delta === 0) {
    throw new RangeError('Stream: start and delta must be finite, and delta not 0');
  }
  const last = end ?? delta * Infinity;
  if (typeof last !== 'number' || Number.isNaN(last)) {
    throw new RangeError('Stream: end is not a number');
  }
  const numbers = function* (): Generator<number> {
    for (let index = 0; index < amount; index++) {
      // Each value is computed from `start`, since repeated addition would add up rounding errors.
      const value = start + index * delta;
      if (delta > 0 ? value > last : value < last) return;
      yield value;
    }
  };
  return from({ [Symbol.iterator]: numbers });
}

export const random = (): LazyStream<number> => range({}).map(() => Math.random());
