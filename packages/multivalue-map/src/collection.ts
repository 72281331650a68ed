import { followArray } from '@relmap/core';

/** Not `!= null`, for which V8 fetches the value from memory, in case it is `document.all`. */
export function isValue<V>(value: V | null | undefined): value is V {
  return value !== null && value !== undefined;
}

/**
 * Holds the values of one key. To hold them your own way, extend this class, override its three
 * methods and pass your class as the map's `valueType`.
 */
export abstract class Collection<V = unknown, Backing = unknown> {
  /** The instance of the backing class. */
  protected readonly _proxyObject: Backing;

  /** Keeps a new instance of `creator` in `_proxyObject`. */
  constructor(creator: new () => Backing) {
    this._proxyObject = new creator();
  }

  /** Adds a value. Throws unless overridden. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it is there for the overrides
  setValue(value: V | null | undefined): void {
    throw notOverridden('setValue');
  }

  /** The values, in a new array. Throws unless overridden. */
  getValue(): V[] {
    throw notOverridden('getValue');
  }

  /** Iterates over the values. Throws unless overridden. */
  [Symbol.iterator](): Iterator<V> {
    throw notOverridden('Symbol.iterator');
  }

  /** The values, which is what `JSON.stringify` writes. O(n). */
  toJSON(): unknown {
    return this.getValue();
  }
}

function notOverridden(method: string): TypeError {
  return new TypeError(`Collection: ${method} is not overridden`);
}

/** Keeps values in the order they came, duplicates included. */
export class ArrayCollection<V = unknown> extends Collection<V, V[]> {
  /** Starts empty. */
  constructor() {
    super(Array);
  }

  /** Appends `value`, unless it is `null` or `undefined`. */
  override setValue(value: V | null | undefined): void {
    if (isValue(value)) this._proxyObject.push(value);
  }

  /** The values, in a new array. O(n). */
  override getValue(): V[] {
    return this._proxyObject.slice();
  }

  /** Iterates over the values, and skips none when one is removed meanwhile. */
  override [Symbol.iterator](): IterableIterator<V> {
    return followArray(this._proxyObject);
  }
}

/** Keeps each value once, as a native Set does. */
export class SetCollection<V = unknown> extends Collection<V, Set<V>> {
  /** Starts empty. */
  constructor() {
    super(Set);
  }

  /** Adds `value`, unless it is present, `null` or `undefined`. */
  override setValue(value: V | null | undefined): void {
    if (isValue(value)) this._proxyObject.add(value);
  }

  /** The values, in a new array. O(n). */
  override getValue(): V[] {
    return Array.from(this._proxyObject);
  }

  /** Iterates over the values. */
  override [Symbol.iterator](): IterableIterator<V> {
    return this._proxyObject.values();
  }
}
