import { unorderablePartOf } from './general-order.js';

/** Says which part of `key` has no default order, and what to do about it. */
export function adviceOn(key: unknown): string {
  const part = unorderablePartOf(key);
  const advice = (cause: string, remedy = 'Pass'): string =>
    `: ${cause} has no default order. ${remedy} the option comp`;
  if (typeof part !== 'object') return part ? advice(part) : '';
  const { data, kind } = part;
  if (kind || typeof data !== 'object') return advice(`a ${kind ?? typeof data}`);
  const name = (data as { constructor?: { name?: string } }).constructor?.name;
  const cause = name && name !== 'Object' ? `the class ${name}` : 'an object that is not plain';
  return advice(cause, 'Give it a KEY method, or pass');
}
