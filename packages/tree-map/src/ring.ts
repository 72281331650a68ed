// The contents of one node: items in key order, in two ring buffers that share a start.
//
//   sortPrefixes   [ 0.7,       ·,     0.2,       0.5       ]   a search reads these first
//   slots          [ key, item, ·, ·,  key, item, key, item ]
//                                      ↑ start
//
// An insertion or removal moves only the items on its shorter side, so at either end it moves none.
// An `index` counts from `start`, and an `offset` from the beginning of `sortPrefixes`.
import { MAX_WIDTH } from './width.js';

// A node copies these arrays, so that V8 never has to convert its storage to hold other types.
const BLANK_SORT_PREFIXES = /* @__PURE__ */ Array.from({ length: MAX_WIDTH }, () => 0.5);
const BLANK_SLOTS = /* @__PURE__ */ Array.from<unknown>({ length: 2 * MAX_WIDTH });

/** A scan first skips this many sort prefixes at a step, and then goes on one by one. */
const STRIDE = 8;

export class Ring<K> {
  /** The number of items. */
  width = 0;
  private slots: unknown[];
  private sortPrefixes: number[];
  private start = 0;

  /** `capacity` is a power of two, so that a bit mask wraps an offset around. */
  constructor(capacity: number) {
    this.sortPrefixes = BLANK_SORT_PREFIXES.slice(0, capacity);
    this.slots = BLANK_SLOTS.slice(0, 2 * capacity);
  }

  sortPrefixAt(index: number): number {
    return this.sortPrefixes[this.offsetOf(index)];
  }

  keyAt(index: number): K {
    return this.slots[2 * this.offsetOf(index)] as K;
  }

  itemAt(index: number): unknown {
    return this.slots[2 * this.offsetOf(index) + 1];
  }

  setItemAt(index: number, item: unknown): void {
    this.slots[2 * this.offsetOf(index) + 1] = item;
  }

  indexOf(item: object): number {
    // A queue asks for the first child at every step.
    if (this.itemAt(0) === item) return 0;
    const offset = this.slots.indexOf(item) >> 1;
    return (offset - this.start) & (this.sortPrefixes.length - 1);
  }

  /** How many sort prefixes are below this one. A scan reads memory in order, which is fastest. */
  countBelow(sortPrefix: number): number {
    const { sortPrefixes, start, width } = this;
    const mask = sortPrefixes.length - 1;
    let count = 0;
    while (
      count + STRIDE <= width &&
      sortPrefixes[(start + count + STRIDE - 1) & mask] < sortPrefix
    )
      count += STRIDE;
    while (count < width && sortPrefixes[(start + count) & mask] < sortPrefix) count++;
    return count;
  }

  /** Like `countBelow`, but with `<=`. One method with a parameter would be slower for both. */
  countUpTo(sortPrefix: number): number {
    const { sortPrefixes, start, width } = this;
    const mask = sortPrefixes.length - 1;
    let count = 0;
    while (
      count + STRIDE <= width &&
      sortPrefixes[(start + count + STRIDE - 1) & mask] <= sortPrefix
    )
      count += STRIDE;
    while (count < width && sortPrefixes[(start + count) & mask] <= sortPrefix) count++;
    return count;
  }

  overwrite(index: number, sortPrefix: number, key: K, item: unknown): void {
    const offset = this.offsetOf(index);
    this.sortPrefixes[offset] = sortPrefix;
    this.slots[2 * offset] = key;
    this.slots[2 * offset + 1] = item;
  }

  insert(index: number, sortPrefix: number, key: K, item: unknown): void {
    if (this.width === this.sortPrefixes.length) this.doubleCapacity();
    if (2 * index < this.width) {
      this.start = this.offsetOf(-1);
      this.moveGap(0, index, 1);
    } else this.moveGap(this.width, index, -1);
    this.width++;
    this.overwrite(index, sortPrefix, key, item);
  }

  remove(index: number): void {
    const last = --this.width;
    const nearerEnd = 2 * index < last ? 0 : last;
    this.moveGap(index, nearerEnd, nearerEnd === 0 ? -1 : 1);
    this.overwrite(nearerEnd, 0, undefined as K, undefined);
    if (nearerEnd === 0) this.start = this.offsetOf(1);
  }

  /** Moves its last `count` items to the start of `next`, or for a negative `count`, takes some. */
  protected shiftItems(next: Ring<K>, count: number): void {
    const [source, target] = count > 0 ? [this, next] : [next, this];
    const from = count > 0 ? this.width - count : 0;
    const to = count > 0 ? -count : this.width;
    for (let at = 0; at < Math.abs(count); at++) {
      const index = from + at;
      target.overwrite(
        to + at,
        source.sortPrefixAt(index),
        source.keyAt(index),
        source.itemAt(index),
      );
      source.overwrite(index, 0, undefined as K, undefined);
    }
    this.width -= count;
    next.width += count;
    next.start = next.offsetOf(-count);
  }

  private offsetOf(index: number): number {
    return (this.start + index) & (this.sortPrefixes.length - 1);
  }

  /** Moves an unused place from the index `gap` to `goal`, by shifting the items between them. */
  private moveGap(gap: number, goal: number, step: 1 | -1): void {
    const { sortPrefixes, slots } = this;
    const mask = sortPrefixes.length - 1;
    for (let to = this.offsetOf(gap), end = this.offsetOf(goal); to !== end;) {
      const from = (to + step) & mask;
      sortPrefixes[to] = sortPrefixes[from];
      slots[2 * to] = slots[2 * from];
      slots[2 * to + 1] = slots[2 * from + 1];
      to = from;
    }
  }

  /** Only a tree's first leaf starts small and grows, since a relation has many small trees. */
  private doubleCapacity(): void {
    const larger = new Ring<K>(2 * this.width);
    for (let index = 0; index < this.width; index++)
      larger.overwrite(index, this.sortPrefixAt(index), this.keyAt(index), this.itemAt(index));
    ({ sortPrefixes: this.sortPrefixes, slots: this.slots, start: this.start } = larger);
  }
}
