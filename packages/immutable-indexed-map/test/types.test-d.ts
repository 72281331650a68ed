import { expectType } from '@relmap/test-kit/types';
import {
  Comp,
  endOf,
  ImmutableIndexedMap,
  patch,
  type ImmutableSortedIndex,
  type SortedMap,
} from '../src/index.js';

interface Issue {
  id: number;
  slug?: string;
  owner: string;
  labels?: readonly string[];
  due: Date | null;
}

const ById = ImmutableIndexedMap.createContext({
  id: (issue: Issue) => issue.id,
  comp: (a, b) => (expectType(a).toBe<number>(), b - a),
});
const Issues = ById.unique('bySlug', (issue) => issue.slug)
  .group('byOwner', (issue) => issue.owner, {
    comp: Comp.stringComp(),
    where: (issue) => issue.due,
  })
  .groupEach('byLabel', (issue) => issue.labels)
  .sorted('byDue', (issue) => issue.due, { comp: Comp.missingLast(Comp.dateComp()) })
  .sorted('board', (issue) => [issue.owner, issue.id], {
    comp: (a, b) => (expectType(a).toBe<[string, number]>(), a[1] - b[1]),
  });

let issues = Issues.empty();
issues = issues.delete(1).update(2, (issue) => ({ ...issue, owner: 'bo' }));
const { bySlug, byOwner, byLabel, byDue, board } = patch(issues, issues.diff(issues)).indexes;

expectType(bySlug).toBe<SortedMap<string, Issue>>();
expectType(byOwner).toBe<SortedMap<string, SortedMap<number, Issue>>>();
expectType(byLabel).toBe<SortedMap<string, SortedMap<number, Issue>>>();
expectType(byDue).toBe<ImmutableSortedIndex<Issue, Date | null>>();
expectType(board).toBe<ImmutableSortedIndex<Issue, [string, number]>>();
expectType(board.page({ lte: endOf(['ada']), after: null, limit: 1 })).toBe<Issue[]>();
expectType(issues.get(1)).toBe<Issue | undefined>();
expectType(issues.context.fromJSON(null)).toBe<typeof issues>();
export const asMap: ReadonlyMap<number, Issue> = issues;
export const withAnyIndexes: ImmutableIndexedMap<number, Issue> = issues;

const ByPair = ImmutableIndexedMap.createContext({ id: (issue: Issue) => [issue.owner, issue.id] });
expectType([...ByPair.empty().keys()]).toBe<[string, number][]>();

// @ts-expect-error there is no such index
export const missing: unknown = issues.indexes.byTitle;
// @ts-expect-error an index is read-only
issues.indexes.bySlug = bySlug;
// @ts-expect-error the order is for another type of key
ById.sorted('byOwner', (issue) => issue.owner, { comp: Comp.numberComp() });
// @ts-expect-error a string is one key
ById.groupEach('byOwner', (issue) => issue.owner);
// @ts-expect-error an id is never undefined
ImmutableIndexedMap.createContext({ id: (issue: Issue) => issue.slug });
// @ts-expect-error a key starts with an owner
board.count({ prefix: [1] });
// @ts-expect-error the map takes records, and iterates over pairs
Issues.from(issues);

const { indexes } = ById.sorted('newest', (issue) => issue.due, {
  comp: Comp.invert(Comp.defaultComp()),
})
  .sorted('mixed', (issue) => [issue.owner, issue.due], {
    comp: Comp.tupleComp(Comp.stringComp(), Comp.missingLast(Comp.invert(Comp.dateComp()))),
  })
  .sorted('whole', (issue) => issue, { comp: (a, b) => a.owner.localeCompare(b.owner) })
  .empty();
expectType(indexes.newest).toBe<ImmutableSortedIndex<Issue, Date | null>>();
expectType(indexes.mixed).toBe<ImmutableSortedIndex<Issue, [string, Date | null]>>();
expectType(indexes.whole).toBe<ImmutableSortedIndex<Issue, Issue>>();

const grouped = ById.sortedGroup(
  'columns',
  (issue) => issue.owner,
  (issue) => issue.slug,
)
  .sortedGroupEach(
    'lanes',
    (issue) => issue.labels,
    (issue) => issue.due ?? undefined,
    {
      comp: Comp.stringComp(),
      sortComp: Comp.missingLast(Comp.dateComp()),
    },
  )
  .empty().indexes;
expectType(grouped.columns).toBe<
  SortedMap<string, ImmutableSortedIndex<Issue, string | undefined>>
>();
expectType(grouped.lanes).toBe<SortedMap<string, ImmutableSortedIndex<Issue, Date | undefined>>>();
// @ts-expect-error the order is for another type of sort key
ById.sortedGroup('columns', String, (issue) => issue.owner, { sortComp: Comp.numberComp() });

// A compare function that has its own types needs an annotation on the key function.
const { compare } = new Intl.Collator();
const collated = ById.sorted('list', (issue: Issue) => issue.owner, { comp: compare }).empty();
expectType(collated.indexes.list).toBe<ImmutableSortedIndex<Issue, string>>();

// A wrapper can read the options.
export const logging: typeof ById.sorted = (name, by, options) =>
  ById.sorted(name, by, { comp: options?.comp, where: options?.where });
