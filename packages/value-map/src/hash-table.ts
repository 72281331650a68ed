// A hash table from each key to its position in the order of insertion.
//
//   keys     [ key, key, HOLE, key, … ]   a removed key leaves a hole
//   index    [ hash, hash, NO_HASH, hash, … ]   with more than a few, the slots of `slots.ts` follow
//
// A relation holds a table for each of its keys, so a small one has no room to spare in any array.
//
// Keys are numbered as they come, so that an iterator finds its place again after holes are closed.
// `serials` has the numbers of the keys that were there at the last closing. Later ones count on.
import {
  createIterator,
  normalizeKey,
  quote,
  refusal,
  type KeyTable,
  type NativeIterator,
} from '@relmap/core';
import { areAlike, type Rules } from './rules.js';
import { firstSlot, indexOf, nextSlot, NO_HASH, occupy, roomIn, vacate } from './slots.js';

const HOLE = /* @__PURE__ */ Symbol();

/** The most positions that a table has without slots. Scanning so few is as fast. */
const FEW = 16;

/** Shared, and never written to. */
const NONE: never[] = [];

/** A copy with one more item. An array that is pushed to takes room for 17. */
function withItem<T>(items: T[], item: T): T[] {
  const copy = new Array<T>(items.length + 1);
  for (let at = 0; at < items.length; at++) copy[at] = items[at];
  copy[items.length] = item;
  return copy;
}

export class HashTable<K> implements KeyTable<K> {
  size = 0;
  announcedSize = 0;
  private keys: (K | typeof HOLE)[] = NONE;
  private index: number[] | Int32Array = NONE;
  private serials: number[] = NONE;
  /** How many positions have been given up, by which a later key's serial exceeds its position. */
  private closed = 0;
  /** Only holes come before this position. An LRU cache asks for its oldest key at every step. */
  private start = 0;
  private searches = 0;

  constructor(
    readonly rules: Rules<K>,
    /** The value at each position, if it is a map's table. It stays one array, since Vue tracks that. */
    readonly values?: unknown[],
  ) {
    Object.seal(this);
  }

  keyAt(position: number): K {
    return this.keys[position] as K;
  }

  find(key: K): number {
    return this.search(normalizeKey(key));
  }

  /** The position of `key`, which goes at the end if it is new. */
  add(key: K): number {
    this.checkWritable();
    key = normalizeKey(key);
    const found = this.search(key);
    if (found >= 0) return found;
    if (~found === NO_HASH)
      throw refusal(this.className, `the hasher refuses the key ${quote(key)}`);

    const { keys } = this;
    const position = keys.length;
    let { index } = this;
    if (position === (Array.isArray(index) ? FEW : roomIn(index)))
      index = this.index = indexOf(index, position);
    if (Array.isArray(index)) {
      this.keys = withItem(keys, key);
      this.index = withItem(index, ~found);
    } else {
      keys.push(key);
      occupy(index, position, ~found);
    }
    this.size++;
    return position;
  }

  remove(key: K): boolean {
    this.checkWritable();
    const position = this.find(key);
    if (position < 0) return false;
    const { index, keys, values } = this;
    if (!Array.isArray(index)) vacate(index, position);
    index[position] = NO_HASH;
    keys[position] = HOLE;
    if (values) values[position] = undefined;
    while (keys[this.start] === HOLE) this.start++;
    if (keys.length > 2 * --this.size + FEW / 2) this.compact();
    return true;
  }

  clear(): void {
    this.checkWritable();
    this.closed += this.keys.length;
    this.keys = this.index = this.serials = NONE;
    if (this.values) this.values.length = 0;
    this.size = this.start = 0;
  }

  comparesLike(other: KeyTable<K>): boolean {
    const { rules } = other as Partial<HashTable<K>>;
    return !!rules && areAlike(this.rules, rules);
  }

  /**
   * Iterates over what `read` makes of each position, by the native rules for changes meanwhile.
   * Each step calls `sizeOf`, which lets a framework see that it depends on the collection.
   */
  iterate<T>(sizeOf: () => number, read: (position: number) => T): NativeIterator<T> {
    let position = -1;
    let serial = -1;
    let isDone = false;
    return createIterator<T>(() => {
      const { length } = this.keys;
      if (position >= length || (position >= 0 && this.serialAt(position) !== serial))
        position = this.lastUpTo(serial);
      position = Math.max(position, this.start - 1);
      while (++position < length && !this.holds(position));
      isDone ||= sizeOf() === 0 || position === length;
      if (isDone) return { value: undefined, done: true };
      serial = this.serialAt(position);
      return { value: read(position), done: false };
    });
  }

  private get className(): string {
    return this.values ? 'ValueMap' : 'ValueSet';
  }

  private holds(position: number): boolean {
    return this.keys[position] !== HOLE;
  }

  /** Closes the holes, which moves the keys after them, and gives back the memory. O(n). */
  private compact(): void {
    const { index, keys, size, values } = this;
    // A copy has none of the room that `filter` leaves.
    const withoutHoles = <T>(items: T[]): T[] =>
      items.filter((_item, position) => keys[position] !== HOLE).slice();
    const hashes = withoutHoles(keys.map((_key, position) => index[position]));
    this.index = size > FEW ? indexOf(hashes, size) : hashes;
    this.serials = withoutHoles(keys.map((_key, position) => this.serialAt(position)));
    this.closed += keys.length - size;
    this.keys = withoutHoles(keys);
    this.start = 0;
    if (!values) return;
    withoutHoles(values).forEach((value, position) => (values[position] = value));
    values.length = size;
  }

  private serialAt(position: number): number {
    return position < this.serials.length ? this.serials[position] : position + this.closed;
  }

  /** The last position whose serial is not above `serial`, or -1. */
  private lastUpTo(serial: number): number {
    let [low, high] = [0, this.keys.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.serialAt(middle) <= serial) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  private checkWritable(): void {
    if (this.searches === 0) return;
    throw new TypeError(
      `${this.className}: it cannot change inside its own key function or hasher`,
    );
  }

  /** The position of `key`, or if it is absent `~` its hash. All user code runs here. */
  private search(key: K): number {
    const { index, rules } = this;
    this.searches++;
    try {
      const data = rules.dataOf(key);
      const whole = rules.hash(data);
      if (whole === undefined) return ~NO_HASH;
      const hash = whole & (NO_HASH - 1);
      if (Array.isArray(index)) return this.scan(index, hash, key, data);
      const room = roomIn(index);
      for (let slot = firstSlot(hash, room); ; slot = nextSlot(slot, room)) {
        const position = index[room + slot] - 1;
        if (position < 0) return ~hash;
        if (index[position] === hash && this.isAt(position, key, data, hash)) return position;
      }
    } finally {
      this.searches--;
    }
  }

  private scan(hashes: number[], hash: number, key: K, data: unknown): number {
    for (let at = 0; at < hashes.length; at++)
      if (hashes[at] === hash && this.isAt(at, key, data, hash)) return at;
    return ~hash;
  }

  private isAt(position: number, key: K, data: unknown, hash: number): boolean {
    const other = this.keyAt(position);
    return other === key || this.rules.eq(this.rules.dataOf(other), data, hash);
  }
}
