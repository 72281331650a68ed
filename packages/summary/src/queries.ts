// The queries that give entries. Each is a walk over a `MeasuredTree`.
import type { Span } from '@relmap/order';
import { Heap } from './heap.js';
import type { MeasuredTree } from './measured-tree.js';
import type { Beats } from './measures.js';
import type { SummaryMatch } from './types.js';

/** The entries that a query reads, and its direction. */
export interface Scope {
  readonly tree: MeasuredTree;
  readonly span: Span;
  readonly reversed: boolean;
}

export type Test = (value: unknown) => unknown;

export function find(
  { tree, span, reversed }: Scope,
  test: Test,
): SummaryMatch<unknown, unknown> | undefined {
  const { combine, empty } = tree.measure;
  let [before, isEmpty] = [empty, true];
  let match: SummaryMatch<unknown, unknown> | undefined;
  function holdsMatch(value: unknown): boolean {
    const total = isEmpty ? value : reversed ? combine(value, before) : combine(before, value);
    if (test(total)) return true;
    before = total;
    isEmpty = false;
    return false;
  }
  tree.walk(span, reversed, holdsMatch, (entry, index) => {
    match = { entry, index, before };
    return true;
  });
  return match;
}

export function filter({ tree, span, reversed }: Scope, test: Test): unknown[] {
  const entries: unknown[] = [];
  tree.walk(span, reversed, test, (entry) => {
    entries.push(entry);
    return false;
  });
  return entries;
}

/** A part of the range that has entries left, with the value of its best entry. */
interface Candidate {
  readonly span: Span;
  readonly best: unknown;
}

/** Takes the best entry of the best candidate, and makes new candidates of its two sides. */
export function top({ tree, span, reversed }: Scope, count: number, beats: Beats): unknown[] {
  const entries: unknown[] = [];
  const isEarlier = (a: Candidate, b: Candidate): boolean => a.span[0] < b.span[0] !== reversed;
  const candidates = new Heap<Candidate>(
    (a, b) => beats(a.best, b.best) || (!beats(b.best, a.best) && isEarlier(a, b)),
  );
  function offer(span: Span): void {
    const best = entries.length < count ? tree.fold(span) : undefined;
    if (best !== undefined) candidates.push({ span, best });
  }

  offer(span);
  while (entries.length < count) {
    const candidate = candidates.pop();
    if (!candidate) break;
    const { span, best } = candidate;
    const holdsBest = (value: unknown): boolean => !beats(best, value);
    tree.walk(span, reversed, holdsBest, (entry, index) => {
      entries.push(entry);
      offer([span[0], index]);
      offer([index + 1, span[1]]);
      return true;
    });
  }
  return entries;
}
