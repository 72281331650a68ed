// An open-addressed hash table from each key to its position in the order of insertion.
//
//   slots    [ hash, position + 1, hash, position + 1, … ]   0 for a position marks a free slot
//   keys     [ key, key, HOLE, key, … ]                      a removed key leaves a hole
//
// Keys are numbered as they come, so that an iterator finds its place again after holes are closed.
// `serials` has the numbers of the keys that were there at the last closing. Later ones count on.
import { createIterator, normalizeKey, type NativeIterator } from '@relmap/core';
import type { Rules } from './rules.js';

const HOLE = /* @__PURE__ */ Symbol();
const LEAST_SLOTS = 8;

/** The places that one slot takes. */
const SLOT = 2;

export class KeyTable<K> {
  size = 0;
  /** The size as frameworks last heard it. */
  announcedSize = 0;
  /** A map keeps the value of each position here. */
  values: unknown[] | undefined = undefined;
  private slots = new Int32Array(LEAST_SLOTS * SLOT);
  private keys: (K | typeof HOLE)[] = [];
  private serials: number[] = [];
  /** How many positions have been given up, by which a later key's serial exceeds its position. */
  private closed = 0;
  private searches = 0;
  /** The hash of the key that was last searched for. */
  private lastHash: number | undefined = 0;

  constructor(
    private readonly className: string,
    readonly rules: Rules<K>,
  ) {
    // Vue leaves a sealed object alone. Behind its proxies, keys would lose their identity.
    Object.seal(this);
  }

  /** Whether holes take up most of the positions, so that it is time to `compact`. */
  get isSparse(): boolean {
    return this.keys.length > 2 * this.size + LEAST_SLOTS;
  }

  holds(position: number): boolean {
    return this.keys[position] !== HOLE;
  }

  keyAt(position: number): K {
    return this.keys[position] as K;
  }

  /** The position of `key`, or -1. */
  find(key: K): number {
    const at = this.search(normalizeKey(key));
    return this.slots[at + 1] - 1;
  }

  /** The position of `key`, which goes at the end if it is new. */
  add(key: K): number {
    this.checkWritable();
    key = normalizeKey(key);
    const at = this.search(key);
    const { slots, lastHash } = this;
    if (slots[at + 1] !== 0) return slots[at + 1] - 1;
    if (lastHash === undefined)
      throw new TypeError(`${this.className}: the hasher refuses the key`);

    slots[at] = lastHash;
    slots[at + 1] = this.keys.push(key);
    // Past three quarters full, probes get long.
    if (++this.size * 4 * SLOT > slots.length * 3) this.reslot(slots.length * 2);
    return this.keys.length - 1;
  }

  /** Removes `key`, and returns the position that it had, or -1. */
  remove(key: K): number {
    this.checkWritable();
    let free = this.search(normalizeKey(key));
    const { slots } = this;
    const position = slots[free + 1] - 1;
    if (position < 0) return position;
    this.keys[position] = HOLE;
    this.size--;

    // Moves back each later slot whose probe passes the free one. A marker in its place would make
    // the probe of a key that comes and goes a step longer each time.
    const mask = slots.length - 1;
    for (let at = (free + SLOT) & mask; slots[at + 1] !== 0; at = (at + SLOT) & mask) {
      if (((at - slots[at] * SLOT) & mask) < ((at - free) & mask)) continue;
      slots[free] = slots[at];
      slots[free + 1] = slots[at + 1];
      free = at;
    }
    slots[free + 1] = 0;
    return position;
  }

  clear(): void {
    this.checkWritable();
    this.slots = new Int32Array(LEAST_SLOTS * SLOT);
    this.closed += this.keys.length;
    this.keys = [];
    this.serials = [];
    this.size = 0;
  }

  /** Closes the holes, which moves the keys after them, and gives back the memory. O(n). */
  compact(): void {
    let kept = 0;
    const moved = this.keys.map((key) => (key === HOLE ? 0 : ++kept));
    this.serials = this.keys
      .map((_key, position) => this.serialAt(position))
      .filter((_serial, position) => this.holds(position));
    this.closed += this.keys.length - kept;
    this.keys = this.keys.filter((key) => key !== HOLE);
    let length = LEAST_SLOTS * SLOT;
    while (length < 2 * SLOT * kept) length *= 2;
    this.reslot(length, moved);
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
      while (++position < length && !this.holds(position));
      isDone ||= sizeOf() === 0 || position === length;
      if (isDone) return { value: undefined, done: true };
      serial = this.serialAt(position);
      return { value: read(position), done: false };
    });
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

  /** Where the slot of `key` is, or else the free slot that it would take. All user code runs here. */
  private search(key: K): number {
    const { slots, keys, rules } = this;
    const mask = slots.length - 1;
    this.searches++;
    try {
      const data = rules.dataOf(key);
      const hash = rules.hash(data);
      let at = ((hash ?? 0) << 1) & mask;
      for (; slots[at + 1] !== 0; at = (at + SLOT) & mask) {
        if (slots[at] !== hash) continue;
        const other = keys[slots[at + 1] - 1] as K;
        if (other === key || rules.eq(rules.dataOf(other), data)) break;
      }
      this.lastHash = hash;
      return at;
    } finally {
      this.searches--;
    }
  }

  /** Moves every slot to a new table. `moved` gives each key's new position + 1, if they changed. */
  private reslot(length: number, moved?: number[]): void {
    const former = this.slots;
    const slots = (this.slots = new Int32Array(length));
    for (let from = 0; from < former.length; from += SLOT) {
      if (former[from + 1] === 0) continue;
      let at = (former[from] << 1) & (length - 1);
      while (slots[at + 1] !== 0) at = (at + SLOT) & (length - 1);
      slots[at] = former[from];
      slots[at + 1] = moved ? moved[former[from + 1] - 1] : former[from + 1];
    }
  }
}
