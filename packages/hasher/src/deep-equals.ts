import { dataOf, kindOf, outlineOf, rowsOf, type KeyPart } from '@relmap/core';
import { sameValueZero } from './primitives.js';
import { equalRow, FEW_OBJECTS, isPlainArray, tooDeep } from './rows.js';

/**
 * Settles most comparisons cheaply, by taking the rows in the order that they come. Gives
 * `undefined` if that order may be to blame for a difference, or the keys are large.
 */
function compareInOrder(left: unknown, right: unknown): boolean | undefined {
  let objects = 0;
  let isSure = true as boolean;
  function equals(a: unknown, b: unknown): boolean {
    if (sameValueZero(a, b) || sameValueZero((a = dataOf(a)), (b = dataOf(b)))) return true;
    const kind = kindOf(a);
    if (!kind || kind !== kindOf(b)) return false;
    if (++objects > FEW_OBJECTS) return (isSure = false);
    return equalRow(rowsOf(a, kind), rowsOf(b, kind), (ours, theirs) => {
      isSure &&= kind === 'Array' || (kind === 'Object' && ours[0] === theirs[0]);
      return equalRow(ours, theirs, equals);
    });
  }
  return equals(left, right) || (isSure ? false : undefined);
}

/**
 * Numbers every part of both keys so that equal parts share a number. Parts that lead to a cycle
 * start as one class, which is split by their rows until it splits no more: O(n²) at worst.
 */
function haveOneLabel(left: unknown, right: unknown): boolean {
  const { roots, finite, cyclic } = outlineOf(left, right) ?? tooDeep();
  const labels = new Map<unknown, number>();
  let lastLabel = 0;

  function labelOf({ kind, rows, data }: KeyPart): number {
    const spelled = rows.map((row) => row.map((part) => part.label).join());
    // The first letter keeps a string apart from the spelling of an object.
    const text = typeof data === 'string' ? `'${data}` : data;
    const name = kind ? `${kind} ${spelled.sort().join(' ')}` : text;
    if (!labels.has(name)) labels.set(name, ++lastLabel);
    return labels.get(name) as number;
  }

  for (const part of finite) part.label = labelOf(part);
  for (let classes = 0; ;) {
    labels.clear();
    cyclic.map(labelOf).forEach((label, index) => (cyclic[index].label = label));
    if (roots[0].label !== roots[1].label) return false;
    if (classes === (classes = labels.size)) return true;
  }
}

function equalInDepth(a: unknown, b: unknown): boolean {
  return compareInOrder(a, b) ?? haveOneLabel(a, b);
}

export function deepEquals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' && typeof b !== 'object') return Object.is(a, b);
  if (!isPlainArray(a) || !isPlainArray(b)) return equalInDepth(a, b);
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (sameValueZero(a[index], b[index])) continue;
    return (typeof a[index] === 'object' || typeof b[index] === 'object') && equalInDepth(a, b);
  }
  return true;
}
