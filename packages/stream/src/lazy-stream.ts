import { checkFunction, LENIENT, readOptions } from '@relmap/core';
import { FastIterator } from './fast-iterator.js';
import { OptLazy } from './opt-lazy.js';
import { checkSource, Pipeline, read, SKIP, type Source, type Stage } from './pipeline.js';
import type { Reducer } from './reducer.js';
import { TraverseState, type Visitor } from './traverse-state.js';

const NAME = 'Stream';

interface Negatable {
  negate?: boolean;
}

export function checkAmount(amount: number): void {
  if (Math.trunc(amount) !== amount) throw new RangeError(`${NAME}: the amount is not an integer`);
}

/**
 * Implements `Stream`, where its members are described. Every operation reads with `for…of`, which
 * closes the source's iterator on an early exit or an error.
 */
export class LazyStream<T> extends Pipeline {
  [Symbol.iterator](): FastIterator<T> {
    const { sources, stage } = this;
    const isDirect = !stage && sources.length === 1;
    // The cast is needed because a pipeline does not know the type of its last stage's items.
    const source = (isDirect ? sources[0][Symbol.iterator]() : read(this)) as Iterator<T>;
    if ('fastNext' in source) return source as FastIterator<T>;
    const iterator = FastIterator(() => source.next());
    if (source.return) iterator.return = source.return.bind(source);
    return iterator;
  }

  map<U>(convert: (item: T, index: number) => U): LazyStream<U> {
    return this.pipe(convert, (item: T, index) => convert(item, index));
  }

  filter(predicate: Visitor<T, unknown>, options?: Negatable): LazyStream<T> {
    readOptions(NAME, options, LENIENT, 'negate');
    return this.pipe(predicate, (item: T, index, halt) =>
      !predicate(item, index, halt) === !!options?.negate ? item : SKIP,
    );
  }

  flatMap<U>(expand: Visitor<T, Source<U>>): LazyStream<U> {
    return this.pipe(expand, (item: T, index, halt, emit) => {
      emit(checkSource(expand(item, index, halt)));
      return SKIP;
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

  concat(...sources: Source<T>[]): LazyStream<T> {
    return new LazyStream([this, ...sources.map(checkSource)]);
  }

  first<O = undefined>(otherwise?: OptLazy<O>): T | O {
    for (const item of this) return item;
    return OptLazy(otherwise as OptLazy<O>);
  }

  last<O = undefined>(otherwise?: OptLazy<O>): T | O {
    const last = this.fold<[T] | undefined>(undefined, (_last, item) => [item]);
    return last ? last[0] : OptLazy(otherwise as OptLazy<O>);
  }

  count(): number {
    return this.fold(0, (count) => count + 1);
  }

  find<O = undefined>(
    predicate: Visitor<T, unknown>,
    options?: Negatable & { otherwise?: OptLazy<O> },
  ): T | O {
    readOptions(NAME, options, LENIENT, 'otherwise', 'negate');
    return this.filter(predicate, { negate: options?.negate }).first(options?.otherwise);
  }

  some(predicate: Visitor<T, unknown>, options?: Negatable): boolean {
    return this.filter(predicate, options).take(1).count() > 0;
  }

  every(predicate: Visitor<T, unknown>, options?: Negatable): boolean {
    readOptions(NAME, options, LENIENT, 'negate');
    return !this.some(predicate, { negate: !options?.negate });
  }

  forEach(visit: Visitor<T>, options?: { state?: TraverseState }): void {
    checkFunction(NAME, visit);
    readOptions(NAME, options, LENIENT, 'state');
    const state = options?.state ?? TraverseState();
    if (state.halted) return;
    for (const item of this) {
      visit(item, state.nextIndex(), state.halt);
      if (state.halted as boolean) return;
    }
  }

  fold<R>(init: OptLazy<R>, next: (result: R, item: T, index: number, halt: () => void) => R): R {
    checkFunction(NAME, next);
    let result = OptLazy(init);
    this.forEach((item, index, halt) => {
      result = next(result, item, index, halt);
    });
    return result;
  }

  reduce<R>(reducer: Reducer<T, R>): R {
    const run = reducer.start();
    this.forEach(run.next.bind(run));
    return run.result();
  }

  toArray(): T[] {
    return Array.from(this);
  }

  private pipe<U>(callback: unknown, stage: Stage): LazyStream<U> {
    checkFunction(NAME, callback);
    return new LazyStream([this], stage);
  }
}

export const EMPTY = /* @__PURE__ */ new LazyStream<never>([[]]);
