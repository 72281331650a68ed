// Every runtime has these APIs, but the ES library that the packages compile against lacks them.

/** The `AbortSignal` of the DOM or of Node, whichever your `lib` and `types` declare. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Declared } }
  ? Declared
  : {
      readonly aborted: boolean;
      readonly reason: unknown;
      addEventListener(type: 'abort', listener: () => void): void;
      removeEventListener(type: 'abort', listener: () => void): void;
    };

/** Has `Symbol.asyncDispose`, for `await using`, where your `lib` declares it. */
export type AsyncDisposableIfDeclared = SymbolConstructor extends {
  readonly asyncDispose: symbol;
}
  ? { [AsyncDisposableIfDeclared.name](): Promise<void> }
  : object;

/** It exists only in the types. */
export declare namespace AsyncDisposableIfDeclared {
  /** Lets the member be a method. A `Record` has properties, which no method may override. */
  const name: SymbolConstructor extends { readonly asyncDispose: infer Name } ? Name : 'undeclared';
}

export interface Controller {
  readonly signal: Signal;
  abort(): void;
}

declare const AbortController: new () => Controller;
declare function setTimeout(action: () => void, ms: number): number | { unref?(): void };
declare function clearTimeout(timer: unknown): void;
declare const Deno: { unrefTimer(timer: number): void } | undefined;

export const createController = (): Controller => new AbortController();

/** Why `signal` aborted. An older one, such as React Native's, does not say. */
export function reasonOf(signal: Signal): unknown {
  if (signal.reason !== undefined) return signal.reason;
  return Object.assign(new Error('The operation was aborted'), { name: 'AbortError' });
}

/** The longest that `setTimeout` can wait. Beyond it, it fires at once. */
const LONGEST_WAIT = 2 ** 31 - 1;

export interface Timer {
  cancel(): void;
  /** Lets the process end before the timer fires. */
  unref(): void;
}

/** Runs `action` after `ms`. A wait that is too long for one timeout takes several in turn. */
export function schedule(action: () => void, ms: number): Timer {
  let next: Timer | undefined;
  let isUnreferenced = false;
  function waitOn(): void {
    next = schedule(action, ms - LONGEST_WAIT);
    if (isUnreferenced) next.unref();
  }
  const handle = setTimeout(ms > LONGEST_WAIT ? waitOn : action, Math.min(ms, LONGEST_WAIT));
  return {
    cancel() {
      clearTimeout(handle);
      next?.cancel();
    },
    unref() {
      isUnreferenced = true;
      if (typeof handle === 'object') handle.unref?.();
      else if (typeof Deno === 'object') Deno.unrefTimer(handle);
    },
  };
}
