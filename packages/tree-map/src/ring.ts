// Items in the order of their keys, in two arrays that wrap around:
//
//   marks   [ mark,      ·,     mark,      mark      ]   the `markOf` each key, which a search reads first
//   slots   [ key, item, ·, ·,  key, item, key, item ]
//                               ↑ start
//
// So a change moves the shorter side only, and nothing at either end.
import { MAX_WIDTH } from './width.js';

// Copies of these have one layout in V8, whatever they come to hold.
const BLANK_MARKS = /* @__PURE__ */ Array.from({ length: MAX_WIDTH }, () => 0.5);
const BLANK_SLOTS = /* @__PURE__ */ Array.from<unknown>({ length: 2 * MAX_WIDTH });

/** A search passes over this many marks at a step, and then over one. */
const STRIDE = 8;

export class Ring<K> {
  /** The number of items. */
  width = 0;
  slots: unknown[];
  private marks: number[];
  private start = 0;

  /** `room` is a power of two. */
  constructor(room: number) {
    this.marks = BLANK_MARKS.slice(0, room);
    this.slots = BLANK_SLOTS.slice(0, 2 * room);
  }

  /** Where the item at `index` is in `slots`. Its key is just before it. */
  positionOf(index: number): number {
    return 2 * this.placeOf(index) + 1;
  }

  markAt(index: number): number {
    return this.marks[this.placeOf(index)];
  }

  keyAt(index: number): K {
    return this.slots[2 * this.placeOf(index)] as K;
  }

  itemAt(index: number): unknown {
    return this.slots[this.positionOf(index)];
  }

  indexOf(item: object): number {
    return ((this.slots.indexOf(item) >> 1) - this.start) & (this.marks.length - 1);
  }

  /** How many marks are below `mark`. A scan fetches memory side by side, where a binary search waits. */
  countBelow(mark: number): number {
    const { marks, start, width } = this;
    const mask = marks.length - 1;
    let count = 0;
    while (count + STRIDE <= width && marks[(start + count + STRIDE - 1) & mask] < mark)
      count += STRIDE;
    while (count < width && marks[(start + count) & mask] < mark) count++;
    return count;
  }

  write(index: number, mark: number, key: K, item: unknown): void {
    const place = this.placeOf(index);
    this.marks[place] = mark;
    this.slots[2 * place] = key;
    this.slots[2 * place + 1] = item;
  }

  insert(index: number, mark: number, key: K, item: unknown): void {
    if (this.width === this.marks.length) this.double();
    if (2 * index < this.width) {
      this.start = this.placeOf(-1);
      this.slide(0, index, 1);
    } else this.slide(this.width, index, -1);
    this.width++;
    this.write(index, mark, key, item);
  }

  remove(index: number): void {
    const last = --this.width;
    const end = 2 * index < last ? 0 : last;
    this.slide(index, end, end === 0 ? -1 : 1);
    this.write(end, 0, undefined as K, undefined);
    if (end === 0) this.start = this.placeOf(1);
  }

  private placeOf(index: number): number {
    return (this.start + index) & (this.marks.length - 1);
  }

  /** Moves a gap from the index `gap` to `goal`, a `step` at a time. */
  private slide(gap: number, goal: number, step: number): void {
    const { marks, slots } = this;
    const mask = marks.length - 1;
    for (let to = this.placeOf(gap), end = this.placeOf(goal); to !== end;) {
      const from = (to + step) & mask;
      marks[to] = marks[from];
      slots[2 * to] = slots[2 * from];
      slots[2 * to + 1] = slots[2 * from + 1];
      to = from;
    }
  }

  /** Only a lone leaf starts small, since a relation may hold many. */
  private double(): void {
    const larger = new Ring<K>(2 * this.width);
    for (let index = 0; index < this.width; index++)
      larger.write(index, this.markAt(index), this.keyAt(index), this.itemAt(index));
    ({ marks: this.marks, slots: this.slots, start: this.start } = larger);
  }
}
