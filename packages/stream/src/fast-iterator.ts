import { createIterator, type NativeIterator } from '@relmap/core';
import { OptLazy } from './opt-lazy.js';

/** An iterator that can also give its items bare, without `{ value, done }` around them. */
export interface FastIterator<T> extends NativeIterator<T> {
  /** The next item, or `undefined` at the end. */
  fastNext(): T | undefined;
  /** The next item, or `otherwise` at the end. */
  fastNext<O>(otherwise: OptLazy<O>): T | O;
}

function fastNext(this: Iterator<unknown>, otherwise?: unknown): unknown {
  const step = this.next();
  return step.done ? OptLazy(otherwise) : step.value;
}

/** Makes a FastIterator from its `next` function. */
export function FastIterator<T>(next: () => IteratorResult<T>): FastIterator<T> {
  const iterator = createIterator(next) as FastIterator<T>;
  iterator.fastNext = fastNext as FastIterator<T>['fastNext'];
  return iterator;
}
