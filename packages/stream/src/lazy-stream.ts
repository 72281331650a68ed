import { checkIterable } from '@relmap/core';
import { FastIterator } from './fast-iterator.js';
import { OptLazy } from './opt-lazy.js';
import type { Reducer } from './reducer.js';
import type { Stream, StreamSource } from './stream.js';
import { TraverseState, type Visitor } from './traverse-state.js';

export function checkAmount(amount: number): void {
  if (Math.trunc(amount) !== amount) {
    throw new RangeError('Stream: the amount is not an integer');
  }
}

export function checkSource<T>(source: StreamSource<T>): Iterable<T> {
  return source === undefined ? [] : checkIterable('Stream', source);
}

/**
 * Implements `Stream`, where its members are described. Every operation reads with `for…of`, which
 * closes the source's iterator on an early exit or an error.
 */
export class LazyStream<T> {
  constructor(private readonly open: () => Iterator<T>) {}

  [Symbol.iterator](): FastIterator<T> {
    const source = this.open();
    if ('fastNext' in source) return source as FastIterator<T>;
    const iterator = FastIterator(() => source.next());
    if (source.return) iterator.return = source.return.bind(source);
    return iterator;
  }

  map<U>(convert: (item: T, index: number) => U): LazyStream<U> {
    return this.pipe(function* (items) {
      let index = 0;
      for (const item of items) yield convert(item, index++);
    });
  }

  filter(predicate: Visitor<T, unknown>, options?: { negate?: boolean }): LazyStream<T> {
    return this.pipe(function* (items) {
      const state = TraverseState();
      for (const item of items) {
        if (!predicate(item, state.nextIndex(), state.halt) === !!options?.negate) yield item;
        if (state.halted) return;
      }
    });
  }

  flatMap<U>(expand: Visitor<T, StreamSource<U>>): LazyStream<U> {
    return this.pipe(function* (items) {
      const state = TraverseState();
      for (const item of items) {
        yield* checkSource(expand(item, state.nextIndex(), state.halt));
        if (state.halted) return;
      }
    });
  }

  take(amount: number): LazyStream<T> {
    checkAmount(amount);
    if (amount <= 0) return EMPTY;
    return this.filter((_item, index, halt) => {
      if (index + 1 === amount) halt();
      return true;
    });
  }

  drop(amount: number): LazyStream<T> {
    checkAmount(amount);
    return this.filter((_item, index) => index >= amount);
  }

  concat(...sources: StreamSource<T>[]): LazyStream<T> {
    const others = sources.map(checkSource);
    return this.pipe(function* (items) {
      yield* items;
      for (const other of others) yield* other;
    });
  }

  first<O>(otherwise?: OptLazy<O>): T | O | undefined {
    for (const item of this) return item;
    return OptLazy(otherwise);
  }

  last<O>(otherwise?: OptLazy<O>): T | O | undefined {
    const last = this.fold<[T] | undefined>(undefined, (_last, item) => [item]);
    return last ? last[0] : OptLazy(otherwise);
  }

  count(): number {
    return this.fold(0, (count) => count + 1);
  }

  find<O>(predicate: Visitor<T, unknown>, options?: { otherwise?: OptLazy<O> }): T | O | undefined {
    return this.filter(predicate).first(options?.otherwise);
  }

  some(predicate: Visitor<T, unknown>): boolean {
    return this.filter(predicate).take(1).count() > 0;
  }

  every(predicate: Visitor<T, unknown>): boolean {
    return !this.some((...args) => !predicate(...args));
  }

  forEach(visit: Visitor<T>, options?: { state?: TraverseState }): void {
    const state = options?.state ?? TraverseState();
    if (state.halted) return;
    for (const item of this) {
      visit(item, state.nextIndex(), state.halt);
      if (state.halted as boolean) return;
    }
  }

  fold<R>(init: OptLazy<R>, next: (result: R, item: T, index: number, halt: () => void) => R): R {
    let result = OptLazy(init);
    this.forEach((item, index, halt) => {
      result = next(result, item, index, halt);
    });
    return result;
  }

  reduce<R>(reducer: Reducer<T, R>): R {
    const run = reducer.start();
    this.forEach(run.next);
    return run.result();
  }

  toArray(): T[] {
    return [...this];
  }

  private pipe<U>(transform: (items: Iterable<T>) => Iterator<U>): LazyStream<U> {
    return new LazyStream(() => transform(this));
  }
}

export const EMPTY = /* @__PURE__ */ new LazyStream<never>(() => [].values());

/**
 * A stream that calls `open` each time it is read, or without it `Stream.empty()`. It is for a
 * bundle that needs none of the other factories of `Stream`.
 */
export function streamOver<T>(open?: () => Iterator<T>): Stream<T> {
  return open ? new LazyStream(open) : EMPTY;
}
