// A sort prefix is the start of a key, encoded as bits that sort as the key does. It is cut off where a
// double has no more bits. The released names call it a mark.
//
//   [12, 'a']   →   array · number · two digits · 1, 4 · no fraction · string · a · end · end
//
// No complete encoding is the start of another. So if a key fits completely, no other key has its prefix.
import { dataOf, kindOf, timeOf } from '@relmap/core';
import { isComparable } from './default-comp.js';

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
      this.write(Math.min(code + 1, 127), 128);
      if (code + 1 >= 127) this.write(code, 0x10000);
    }
    this.write(0, 128);
  }

  writeData(data: unknown): void {
    if (typeof data === 'number') {
      this.write(NUMBER, 8);
      this.writeNumber(data);
    } else if (typeof data === 'string') {
      this.write(STRING, 8);
      this.writeText(data);
    } else if (Array.isArray(data)) {
      this.write(ARRAY, 8);
      for (let index = 0; index < data.length && this.unit > 1; index++)
        this.writeData(dataOf(data[index]));
      this.write(0, 8);
    } else if (data instanceof Date || kindOf(data) === 'Date') {
      this.write(DATE, 8);
      this.writeInteger(timeOf(data as Date));
    } else if (typeof data === 'bigint') {
      this.write(BIGINT, 8);
      this.writeInteger(Number(data));
    } else {
      // Temporal values come last, so they can share these bits with plain objects.
      this.write(isConstant(data) ? CONSTANT : OBJECT, 8);
      this.cutOff();
    }
  }
}

const isConstant = (data: unknown): boolean => data == null || typeof data === 'boolean';

/**
 * The sort prefix of `key` in the default order: a lower number means a lower key, and equal numbers say
 * nothing. A search that stores these seldom has to fetch a key from memory. NaN for a key that has no order.
 */
export function markOf(key: unknown): number {
  return typeof key === 'number' ? prefixOfNumber(key) : prefixOfOther(key);
}

const prefixOfNumber = (key: number): number => (key < BASE ? key : BASE);

function prefixOfOther(key: unknown): number {
  if (typeof key !== 'string' && !isComparable(key)) return NaN;
  const data = dataOf(key);
  if (typeof data === 'number') return prefixOfNumber(data);
  if (isConstant(data)) return -Infinity;
  const encoder = new Encoder();
  encoder.writeData(data);
  return BASE + 2 * encoder.value + (encoder.unit < 1 ? 0 : 1);
}

/** Whether only one key can have the sort prefix `mark`. The lowest bit of a complete encoding is set. */
export function isUnique(mark: number): boolean {
  return mark > BASE && Math.floor(mark / 2) !== mark / 2;
}
