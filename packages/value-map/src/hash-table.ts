// A hash table that keeps its entries in the order of insertion. An entry's position is its cursor.
//
//   keys     [ key,   key,   HOLE,      key,   … ]   a removed entry leaves a hole
//   values   [ value, value, undefined, value, … ]   only in a map
//   index    [ hash,  hash,  NO_HASH,   hash,  … ]   a larger table adds the slots of `slots.ts`
//
// A relation holds a table for each of its keys, so a small table's arrays have no spare capacity.
//
// Each key has a serial number, by which an iterator finds its place after the holes are closed.
// `serials` has the numbers of the keys that were present at the last compaction. The number of a
// later key follows from its position.
import { normalizeKey, quote, refusal, type UpdatableTable } from '@relmap/core';
import { HASH_FLAGS } from '@relmap/hasher';
import { isExact } from './key-hash.js';
import { areAlike, type Settings } from './options.js';
import { buildIndex, capacityOf, firstSlot, nextSlot, NO_HASH, occupy, vacate } from './slots.js';

const HOLE = /* @__PURE__ */ Symbol();

/** The most positions that a table has without slots. Scanning so few is as fast as probing. */
const MAX_SCANNED = 16;

/** Shared, and never written to. */
const EMPTY: never[] = [];

/** A copy with one more item. In V8, an array that is pushed to reserves space for 17. */
function withItem<T>(items: T[], item: T): T[] {
  const copy = new Array<T>(items.length + 1);
  for (let at = 0; at < items.length; at++) copy[at] = items[at];
  copy[items.length] = item;
  return copy;
}

export class HashTable<K> implements UpdatableTable<K, number, number> {
  size = 0;
  private keys: (K | typeof HOLE)[] = EMPTY;
  private index: number[] | Int32Array = EMPTY;
  private serials: number[] = EMPTY;
  /** How many positions have been dropped. A later key's serial is its position plus this. */
  private dropped = 0;
  /** Only holes come before this position. An LRU cache asks for its oldest key at every step. */
  private start = 0;
  /** While this is above 0, the user's key function or hasher may be running. */
  private activeSearches = 0;

  /** A set passes no `values`. */
  constructor(
    readonly settings: Settings<K>,
    private values?: unknown[],
  ) {}

  /** A Solid 2 store does not wrap an object that has its own tag. */
  get [Symbol.toStringTag](): string {
    return 'HashTable';
  }

  find(key: K): number | undefined {
    return this.entryIn(this.search(normalizeKey(key)));
  }

  keyAt(position: number): K {
    return this.keys[position] as K;
  }

  valueAt(position: number): unknown {
    return (this.values as unknown[])[position];
  }

  setValueAt(position: number, value: unknown): void {
    if (this.values) this.values[position] = value;
  }

  add(key: K, value?: unknown): number | undefined {
    key = normalizeKey(key);
    const place = this.findPlace(key);
    if (place >= 0) return place;
    this.insertIn(place, key, value);
    return undefined;
  }

  /** The number of additions plus removals. It is computed, since a field enlarges every set. */
  get version(): number {
    return 2 * (this.keys.length + this.dropped) - this.size;
  }

  /** The position of `key`, or `~hash` if it is absent. */
  findPlace(key: K): number {
    this.checkWritable();
    const place = this.search(key);
    if (place === ~NO_HASH)
      throw refusal(this.className, `the hasher refuses the key ${quote(key)}`);
    return place;
  }

  entryIn(place: number): number | undefined {
    return place < 0 ? undefined : place;
  }

  insertIn(place: number, key: K, value: unknown): void {
    const hash = ~place;
    const { keys } = this;
    const position = keys.length;
    let { index } = this;
    if (position === (Array.isArray(index) ? MAX_SCANNED : capacityOf(index)))
      index = this.index = buildIndex(index, position);
    if (Array.isArray(index)) {
      this.keys = withItem(keys, key);
      this.index = withItem(index, hash);
    } else {
      keys.push(key);
      occupy(index, position, hash);
    }
    this.setValueAt(position, value);
    this.size++;
  }

  remove(key: K): boolean {
    this.checkWritable();
    const position = this.find(key);
    if (position === undefined) return false;
    const { index, keys } = this;
    if (!Array.isArray(index)) vacate(index, position);
    index[position] = NO_HASH;
    keys[position] = HOLE;
    this.setValueAt(position, undefined);
    while (keys[this.start] === HOLE) this.start++;
    if (keys.length > 2 * --this.size + MAX_SCANNED / 2) this.compact();
    return true;
  }

  clear(): void {
    this.checkWritable();
    this.dropped += this.keys.length;
    this.keys = this.index = this.serials = EMPTY;
    this.values &&= [];
    this.size = this.start = 0;
  }

  comparesLike({ settings }: Partial<HashTable<K>>): boolean {
    return !!settings?.source && areAlike(this.settings, settings);
  }

  /** The position after the entry with `serial`, which was at `position` but may have moved. */
  positionAfter(position: number, serial: number): number | undefined {
    const { length } = this.keys;
    if (position >= length || (position >= 0 && this.serialAt(position) !== serial))
      position = this.lastUpTo(serial);
    position = Math.max(position, this.start - 1);
    while (++position < length) if (this.holds(position)) return position;
    return undefined;
  }

  serialAt(position: number): number {
    return position < this.serials.length ? this.serials[position] : position + this.dropped;
  }

  private get className(): string {
    return this.values ? 'ValueMap' : 'ValueSet';
  }

  private holds(position: number): boolean {
    return this.keys[position] !== HOLE;
  }

  /** Closes the holes, which moves the entries after them, and gives back the memory. O(n). */
  private compact(): void {
    const { index, keys, values, size } = this;
    const keptKeys = new Array<K>(size);
    const keptValues = values && new Array<unknown>(size);
    const [hashes, serials] = [new Array<number>(size), new Array<number>(size)];
    for (let from = this.start, to = 0; to < size; from++) {
      if (keys[from] === HOLE) continue;
      keptKeys[to] = keys[from] as K;
      if (keptValues) keptValues[to] = values[from];
      hashes[to] = index[from];
      serials[to++] = this.serialAt(from);
    }
    this.index = size > MAX_SCANNED ? buildIndex(hashes, size) : hashes;
    this.dropped += keys.length - size;
    this.keys = keptKeys;
    this.values = keptValues;
    this.serials = serials;
    this.start = 0;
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
    if (this.activeSearches === 0) return;
    throw new TypeError(
      `${this.className}: it cannot change inside its own key function or hasher`,
    );
  }

  /** The position of `key`, or `~hash` if it is absent. All the user's code runs here. */
  private search(key: K): number {
    const { index, settings } = this;
    this.activeSearches++;
    try {
      const data = settings.dataOf(key);
      const fullHash = settings.hash(data);
      if (fullHash === undefined) return ~NO_HASH;
      const hash = fullHash & (NO_HASH - 1);
      if (Array.isArray(index)) return this.scan(index, hash, key, data);
      const capacity = capacityOf(index);
      for (let slot = firstSlot(hash, capacity); ; slot = nextSlot(slot, capacity)) {
        const position = index[capacity + slot] - 1;
        if (position < 0) return ~hash;
        const stored = index[position];
        if (stored === hash && isExact(hash)) return position;
        if ((stored ^ hash) <= HASH_FLAGS && this.isAt(position, key, data, stored | hash))
          return position;
      }
    } finally {
      this.activeSearches--;
    }
  }

  private scan(hashes: number[], hash: number, key: K, data: unknown): number {
    for (let at = 0; at < hashes.length; at++)
      if ((hashes[at] ^ hash) <= HASH_FLAGS && this.isAt(at, key, data, hashes[at] | hash))
        return at;
    return ~hash;
  }

  /** `bothHashes` is the bitwise OR of two hashes that differ at most in their flags. */
  private isAt(position: number, key: K, data: unknown, bothHashes: number): boolean {
    const other = this.keyAt(position);
    return (
      other === key || this.settings.eq(this.settings.dataOf(other), data, bothHashes & HASH_FLAGS)
    );
  }
}
