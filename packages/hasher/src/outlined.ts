// The general way to hash and to compare, for keys of any size, with shared parts and cycles.
import { outlineOf, type KeyPart } from '@relmap/core';
import { hashOpaque } from './primitives.js';
import { hashRows, tooDeep } from './rows.js';

/**
 * Equal cycles may be rolled up differently, so a cyclic key hashes as its first few levels would
 * if they were written out. Whatever in those levels is free of cycles counts whole.
 */
const CYCLIC_LEVELS = 8;

export function hashOutlined(key: unknown, seed: number): number {
  const { roots, finite, cyclic } = outlineOf(key) ?? tooDeep();
  const hash = ({ kind, rows, data }: KeyPart): number =>
    kind ? hashRows(kind, rows, (part) => part.label, seed) : hashOpaque(data, seed);
  for (const part of finite) part.label = hash(part);
  for (let level = 0; level < CYCLIC_LEVELS; level++) {
    cyclic.map(hash).forEach((label, index) => (cyclic[index].label = label));
  }
  return roots[0].label;
}

/**
 * Numbers every part of both keys so that equal parts share a number. Parts that lead to a cycle
 * start as one class, which is split by their rows until it splits no more: O(n²) at worst.
 */
export function equalOutlined(left: unknown, right: unknown): boolean {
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
