// A sort prefix is the start of a key, encoded as bits that sort as the key does. The encoding is
// cut off where a double has no more bits. The public names call a sort prefix a mark.
//
//   [12, 'a']   →   array · number · two digits · 1, 4 · no fraction · string · a · end · end
//
// No complete encoding is the start of another. So a key that fits has a unique sort prefix.
import { dataOf, KEY, kindOf, timeOf } from '@relmap/core';
import { isComparable } from './default-comp.js';
import { estimateOfTemporal, ORDERED_TEMPORALS } from './temporal.js';

/** Encoded keys start here. A key that is a lower number is its own sort prefix. */
const BASE = 2 ** 52;

// The first three bits of a part, in the default order of the types. 0 ends an array.
const CONSTANT = 1;
const NUMBER = 2;
const BIGINT = 3;
const STRING = 4;
const DATE = 5;
const ARRAY = 6;
const OBJECT = 7;

/** An integer with this many octal digits or more is only known to be large. */
const MAX_DIGITS = 31;

class Encoder {
  value = 0;
  /** What the last bit that was written is worth. Below 1, bits have been lost. */
  unit = BASE / 2;
  /** Whether it has read every part of the key, and each has a place in the order. */
  isSurelyComparable = true;

  /** Appends one of `choices`, which is a power of two. */
  write(choice: number, choices: number): void {
    this.unit /= choices;
    this.value += Math.floor(choice * this.unit);
  }

  /** Ends the encoding early, where further bits might not sort as the key does. */
  cutOff(): void {
    this.unit = 0;
  }

  /** Writes the sign and the length, and then the digits. `NaN` goes last. */
  writeInteger(integer: number): void {
    const isNegative = integer < 0;
    let digits = 0;
    let limit = 1;
    for (; digits < MAX_DIGITS && !(integer < limit && integer >= -limit); digits++) limit *= 8;
    this.write(isNegative ? MAX_DIGITS - digits : MAX_DIGITS + 1 + digits, 64);
    if (digits === MAX_DIGITS) this.cutOff();
    else this.write(isNegative ? integer + limit : integer, limit);
  }

  /** What `NUMBER` and `writeNumber` would write, at once. `natural` is from 0 to 2³¹. */
  writeNatural(natural: number): void {
    const digits = ((34 - Math.clz32(natural)) / 3) | 0;
    const limit = digits < 11 ? 1 << (3 * digits) : 2 ** 33;
    const header = 64 * NUMBER + MAX_DIGITS + 1 + digits;
    this.write(2 * (header * limit + natural), 1024 * limit);
  }

  writeNumber(number: number): void {
    const integer = Math.floor(number);
    this.writeInteger(integer);
    const hasFraction = number > integer;
    this.write(hasFraction ? 1 + (number - integer) : 0, 2);
    if (hasFraction) this.cutOff();
  }

  writeText(text: string): void {
    for (let index = 0; index < text.length && this.unit > 1; index++) {
      const code = text.charCodeAt(index);
      if (code < 126) this.write(code + 1, 128);
      else this.write(127 * 0x10000 + code, 128 * 0x10000);
    }
    this.write(0, 128);
  }

  writeData(data: unknown): void {
    if (typeof data === 'number' && data >= 0 && (data | 0) === data) {
      this.writeNatural(data);
    } else if (typeof data === 'number') {
      this.write(NUMBER, 8);
      this.writeNumber(data);
    } else if (typeof data === 'string') {
      this.write(STRING, 8);
      this.writeText(data);
    } else if (typeof data === 'bigint') {
      this.write(BIGINT, 8);
      this.writeInteger(Number(data));
    } else if (isConstant(data)) {
      this.write(CONSTANT, 8);
      this.cutOff();
    } else this.writeObject(data as object);
  }

  /** This also gets a symbol or a function, which has no kind and no place in the order. */
  writeObject(data: object): void {
    const kind = kindOf(data) ?? '';
    if (kind === 'Array') {
      const items = data as unknown[];
      let index = 0;
      this.write(ARRAY, 8);
      while (index < items.length && this.unit > 1) this.writeData(dataOf(items[index++]));
      this.write(0, 8);
      if (index < items.length) this.isSurelyComparable = false;
    } else if (kind === 'Date') {
      this.write(DATE, 8);
      this.writeInteger(timeOf(data as Date));
    } else {
      // Temporal values come just after plain objects, so they share the first bits.
      const rank = ORDERED_TEMPORALS.indexOf(kind) + 1;
      this.write(8 * OBJECT + rank, 64);
      if (rank > 0) this.writeNumber(estimateOfTemporal(data, kind));
      else this.isSurelyComparable = false;
      this.cutOff();
    }
  }
}

const isConstant = (data: unknown): boolean => data == null || typeof data === 'boolean';

/**
 * The sort prefix of `key` in the default order: a lower number means a lower key, and equal
 * numbers say nothing. A search that stores these seldom has to fetch a key from memory. NaN for a
 * key that has no order.
 */
export function markOf(key: unknown): number {
  return typeof key === 'number' ? sortPrefixOfNumber(key) : sortPrefixOfOther(key);
}

const sortPrefixOfNumber = (key: number): number => (key < BASE ? key : BASE);

/** This is faster than `dataOf` and `kindOf`, since V8 sees only Dates after the first test. */
const isPlainDate = (key: unknown): key is Date =>
  key instanceof Date && !(KEY in key) && Object.getPrototypeOf(key) === Date.prototype;

/** Times within this many milliseconds of 1970, which is over 4,000 years, fit completely. */
const MAX_TIME = 2 ** 47 - 1;

/** A key that is a Date has no bits to leave for other parts, so its time needs no encoding. */
function sortPrefixOfDate(date: Date): number {
  let time: number;
  try {
    time = timeOf(date);
  } catch {
    // `valueOf` threw, so this has Date's prototype but is not a real Date.
    return NaN;
  }
  const clamped = time < MAX_TIME ? Math.max(time, -MAX_TIME) : MAX_TIME;
  const bits = DATE * 2 ** 48 + MAX_TIME + clamped;
  return BASE + 2 * bits + (Math.abs(clamped) < MAX_TIME ? 1 : 0);
}

function sortPrefixOfOther(key: unknown): number {
  if (isPlainDate(key)) return sortPrefixOfDate(key);
  const data = dataOf(key);
  if (typeof data === 'number') return sortPrefixOfNumber(data);
  if (isConstant(data)) return -Infinity;
  if (!Array.isArray(data) && kindOf(data) === 'Date') return sortPrefixOfDate(data as Date);
  const encoder = new Encoder();
  encoder.writeData(data);
  if (!encoder.isSurelyComparable && !isComparable(data)) return NaN;
  return BASE + 2 * encoder.value + (encoder.unit < 1 ? 0 : 1);
}

/** Whether only one key can have the sort prefix `mark`, which its lowest bit says. */
export function isUnique(mark: number): boolean {
  return mark > BASE && Math.floor(mark / 2) !== mark / 2;
}
