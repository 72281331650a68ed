// Makes the objects behind `Summary`, which check their arguments and then run a query. They hold
// their state in closures, so that Vue cannot wrap it.
import { checkFunction } from '@relmap/core';
import type { AnyRange, SummaryHooks } from '@relmap/order';
import { MeasuredTree, type Memos } from './measured-tree.js';
import { bestOf, NAME, type Beats, type Measure } from './measures.js';
import { filter, find, top, type Scope, type Test } from './queries.js';

type ScopeOf = (collection: unknown, range: AnyRange) => Scope;

function hooksOf(collection: unknown): SummaryHooks {
  const given = Object(collection) as Partial<SummaryHooks> & { build?: unknown };
  if (given.relmap$tree) return given as SummaryHooks;
  throw new TypeError(
    typeof given.build === 'function'
      ? `${NAME}: it cannot read a builder. Call build() first`
      : `${NAME}: it needs a TreeMap, TreeSet, TreeList, SortedMap, SortedSet, an index with keys: inOrder() or a persistent index. An older release of one will not do`,
  );
}

function createScopes(measure: Measure): ScopeOf {
  const memos: Memos = new WeakMap();
  return (collection, range) => {
    const hooks = hooksOf(collection);
    const span = hooks.relmap$spanOf(range);
    const reversed = !!range?.reversed;
    return { tree: new MeasuredTree(measure, memos, hooks), span, reversed };
  };
}

/** `adapt` gives the test to run in place of the user's. */
function queriesOf(scopeOf: ScopeOf, adapt: (test: Test) => Test): object {
  const checked = (test: Test): Test => adapt(checkFunction(NAME, test, 'test'));
  return {
    of(collection: unknown, range: AnyRange) {
      const { tree, span } = scopeOf(collection, range);
      return tree.fold(span);
    },
    find: (collection: unknown, test: Test, range: AnyRange) =>
      find(scopeOf(collection, range), checked(test)),
    filter: (collection: unknown, test: Test, range: AnyRange) =>
      filter(scopeOf(collection, range), checked(test)),
  };
}

export function createSummary(measure: Measure): object {
  return queriesOf(createScopes(measure), (test) => test);
}

export function createRanking(by: Measure['from'], beats: Beats): object {
  const scopeOf = createScopes(bestOf(by, beats));
  return {
    ...queriesOf(scopeOf, (test) => (best) => best !== undefined && test(best)),
    top(collection: unknown, count: number, range: AnyRange) {
      const scope = scopeOf(collection, range);
      if (!Number.isInteger(count) || count < 0)
        throw new RangeError(`${NAME}: k must be a non-negative integer`);
      return top(scope, count, beats);
    },
  };
}
