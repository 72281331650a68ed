import { checkFunction, type KeyStore } from '@relmap/core';
import { type Signal } from './platform.js';

export const NAME = 'ResourceMap';

/** The options of a `ResourceMap`. */
export interface ResourceMapOptions<K, V> {
  /** Makes the value for `key`. `signal` aborts if every caller leaves before it is done. */
  open: (key: K, signal: Signal) => V | PromiseLike<V>;
  /** Ends a value. It is called exactly once for each that opened, and may be async. */
  close?: ((value: V, key: K) => unknown) | undefined;
  /** How long a value that nobody holds waits for a new holder: 0 by default, up to `Infinity`. */
  idleMs?: number | undefined;
  /** How long an `open` waits for an earlier one that every caller has left: 1,000 by default. */
  abandonMs?: number | undefined;
  /** Gets each error from `close`. Without it, such an error is an unhandled rejection. */
  onError?: ((error: unknown, key: K) => void) | undefined;
  /** Keeps the keys, and so decides how they compare. By default, as a native Map does. */
  keys?: KeyStore<K> | undefined;
}

/** What the constructor of a `ResourceMap` takes: options whose `idleMs` may be a function. */
export interface ResourceMapInit<K, V> extends Omit<ResourceMapOptions<K, V>, 'idleMs'> {
  /**
   * How long a value that nobody holds waits for a new holder: 0 by default, up to `Infinity`. A
   * function is called each time that a value goes idle, and a negative result counts as 0. If it
   * fails, the value closes and `onError` gets the error.
   */
  idleMs?: number | ((key: K) => number) | undefined;
}

export type Settings<K, V> = ResourceMapInit<K, V> & {
  idleMs: number | ((key: K) => number);
  abandonMs: number;
};

function checkWait(name: string, ms: number, least = 0): number {
  if (typeof ms === 'number' && ms >= least) return Math.max(ms, 0);
  throw new RangeError(`${NAME}: ${name} is not from 0 to Infinity`);
}

/** A checked copy of `options`, whose functions keep their `this`. */
export function settingsOf<K, V>(options: ResourceMapInit<K, V>): Settings<K, V> {
  const {
    open,
    close,
    onError,
    keys,
    idleMs = 0,
    abandonMs = 1000,
  } = Object(options) as typeof options;
  return {
    open: checkFunction(NAME, open, 'open').bind(options),
    close: close == null ? undefined : checkFunction(NAME, close, 'close').bind(options),
    onError: onError == null ? undefined : checkFunction(NAME, onError, 'onError').bind(options),
    keys,
    idleMs:
      typeof idleMs === 'function'
        ? (key: K) => checkWait('idleMs', idleMs.call(options, key), -Infinity)
        : checkWait('idleMs', idleMs),
    abandonMs: checkWait('abandonMs', abandonMs),
  };
}
