import { headOf } from './head.js';

type Entries<K, V> = readonly (readonly [K, V])[];
type Order<K> = (a: K, b: K) => number;

/** Up to this many entries, sorting by insertion is done before Array's `sort` has started. */
const FEW = 16;

/** A rank has the 28 bits of a head, which leaves 25 of a number's 53 for an index. */
const RANKS = 2 ** 28;
const INDEXES = 2 ** 25;

/** Sorts the entries from `from` up to `to`, in place and stably. */
function sortRun<K>(
  entries: (readonly [K, unknown])[],
  from: number,
  to: number,
  order: Order<K>,
): void {
  if (to - from > FEW) {
    const run = entries.slice(from, to).sort((a, b) => order(a[0], b[0]));
    for (const entry of run) entries[from++] = entry;
    return;
  }
  for (let index = from + 1; index < to; index++) {
    const entry = entries[index];
    let at = index;
    for (; at > from && order(entry[0], entries[at - 1][0]) < 0; at--)
      entries[at] = entries[at - 1];
    entries[at] = entry;
  }
}

/** Gives each key a whole number below `RANKS`, and never a lower one to a later key. */
type Ranking = (key: unknown) => number;

/** A ranking that agrees with the default order, for all strings or all finite numbers. */
function rankingOf(entries: Entries<unknown, unknown>): Ranking | undefined {
  if (entries.every((entry) => typeof entry[0] === 'string')) return headOf;
  let [least, most] = [Infinity, -Infinity];
  for (const { 0: key } of entries) {
    if (typeof key !== 'number') return undefined;
    least = Math.min(least, key);
    most = Math.max(most, key);
  }
  const span = most - least;
  if (!(span > 0 && span < Infinity)) return undefined;
  return (key) => Math.floor((((key as number) - least) / span) * (RANKS - 1));
}

/** Sorts by rank, which needs no callback, and leaves only short runs to `order`. */
function sortRanked<K, V>(
  entries: Entries<K, V>,
  order: Order<K>,
  rankOf: Ranking,
): (readonly [K, V])[] {
  const sortKeys = new Float64Array(entries.length);
  for (let index = 0; index < sortKeys.length; index++)
    sortKeys[index] = rankOf(entries[index][0]) * INDEXES + index;
  sortKeys.sort();

  const sorted = entries.slice();
  for (let from = 0, to = 0; from < sortKeys.length; from = to) {
    const base = Math.floor(sortKeys[from] / INDEXES) * INDEXES;
    for (; to < sortKeys.length && sortKeys[to] - base < INDEXES; to++)
      sorted[to] = entries[sortKeys[to] - base];
    sortRun(sorted, from, to, order);
  }
  return sorted;
}

/** One pass settles the commonest sorted input: the lines of a file, or a stored map's keys. */
export function areAscendingStrings(entries: Entries<unknown, unknown>): boolean {
  let previous = '';
  for (let index = 0; index < entries.length; index++) {
    const key = entries[index][0];
    if (typeof key !== 'string' || key <= previous) return false;
    previous = key;
  }
  return true;
}

/**
 * The entries in key order. Of a repeated key, the first key given and the last value stay. Gives
 * `undefined` if `order` answers NaN. `agreesWithOperators` says that it orders strings and numbers
 * as `<` does.
 */
export function sortEntries<K, V>(
  entries: Entries<K, V>,
  order: Order<K>,
  agreesWithOperators: boolean,
): Entries<K, V> | undefined {
  let ascending = 1;
  while (ascending < entries.length && order(entries[ascending - 1][0], entries[ascending][0]) < 0)
    ascending++;
  if (ascending >= entries.length) return entries;

  const rankOf =
    agreesWithOperators && entries.length > FEW && entries.length <= INDEXES && rankingOf(entries);
  const sorted = rankOf ? sortRanked(entries, order, rankOf) : entries.slice();
  if (!rankOf) sortRun(sorted, 0, sorted.length, order);

  let last = 0;
  for (let index = 1; index < sorted.length; index++) {
    const [kept, next] = [sorted[last][0], sorted[index][0]];
    // Ranked keys are strings or numbers, so `!==` shows that two differ without calling `order`.
    const step = rankOf && kept !== next ? -1 : order(kept, next);
    if (step < 0) sorted[++last] = sorted[index];
    else if (step === 0) sorted[last] = [kept, sorted[index][1]];
    else return undefined;
  }
  return last + 1 < sorted.length ? sorted.slice(0, last + 1) : sorted;
}
