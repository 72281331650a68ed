import { dataOf, kindOf, MAX_DEPTH } from '@relmap/core';
import { tooDeep } from './rows.js';

/** An array or object whose text has begun. */
interface Open {
  /** The value before its `toJSON`, which may make a new one each time round a cycle. */
  readonly source: unknown;
  readonly isArray: boolean;
  readonly entries: Iterator<[name: string | number, value: unknown]>;
  isEmpty: boolean;
  isCyclic: boolean;
}

/** What JSON writes in place of `value`. */
function toJSONValue(value: unknown, name: string): unknown {
  const data = dataOf(value) as { toJSON?: (name: string) => unknown } | null | undefined;
  const json: unknown = typeof data?.toJSON === 'function' ? data.toJSON(name) : data;
  if (typeof json === 'bigint') return `${String(json)}n`;
  const isBoxed = / (Number|String|Boolean)]/.test(Object.prototype.toString.call(json));
  return isBoxed ? (json as object).valueOf() : json;
}

/**
 * Like `JSON.stringify`, but it does not recurse, and it writes bigints and cycles instead of
 * throwing. An object that leads to a cycle is written once, and after that as its number.
 */
function tolerantJSON(root: unknown): string {
  const path: Open[] = [];
  const numbers = new Map<unknown, number>();

  /** The text of a value, or the bracket that opens it; `undefined` if JSON leaves it out. */
  function begin(source: unknown, name: string): string | undefined {
    if (numbers.has(source)) {
      for (const open of path) open.isCyclic = true;
      return `"[Circular ${String(numbers.get(source))}]"`;
    }
    const value = toJSONValue(source, name);
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    const isArray = Array.isArray(value);
    const entries = isArray ? value.entries() : Object.entries(value).values();
    if (path.push({ source, isArray, entries, isEmpty: true, isCyclic: false }) > MAX_DEPTH) {
      tooDeep();
    }
    numbers.set(source, numbers.size);
    return isArray ? '[' : '{';
  }

  let text = String(begin(root, ''));
  for (let open; (open = path.at(-1));) {
    const step = open.entries.next();
    if (step.done) {
      text += open.isArray ? ']' : '}';
      if (!open.isCyclic) numbers.delete(open.source);
      path.pop();
      continue;
    }
    const [name, value] = step.value;
    const start = begin(value, String(name));
    if (start === undefined && !open.isArray) continue;
    const label = open.isArray ? '' : `${JSON.stringify(name)}:`;
    text += `${open.isEmpty ? '' : ','}${label}${start ?? 'null'}`;
    open.isEmpty = false;
  }
  return text;
}

/** The JSON of a plain object or array, and `String(value)` of anything else. */
export function textOf(key: unknown): string {
  const value = dataOf(key);
  const kind = kindOf(value);
  if (kind === 'Object' || kind === 'Array') return tolerantJSON(value);
  // `String` throws for an object that has no `toString`, such as `Object.create(null)`.
  return Object(value) === value && !('toString' in (value as object)) ? '[object]' : String(value);
}

export function jsonOf(value: unknown): string {
  // A function, a symbol and `undefined` have no JSON.
  const json: unknown = JSON.stringify(value);
  return typeof json === 'string' ? json : 'undefined';
}
