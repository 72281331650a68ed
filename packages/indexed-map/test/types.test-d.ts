import { expectType } from '@relmap/test-kit/types';
import { Comp, inOrder, type ReadonlyTreeMap, type SortedIndex } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import { ConflictError, IndexedMap, type KeyStore } from '../src/index.js';

interface User {
  id: number;
  email?: string;
  team: string | null;
  seat: number;
  tags: readonly string[];
  shifts: [day: string, hour: number][];
}
type Users = ReadonlySet<User>;
declare const rows: User[];

const users = new IndexedMap(rows, { id: (user) => user.id });
expectType(users).toBe<IndexedMap<number, User>>();
export const map: ReadonlyMap<number, User> = users;
expectType(new IndexedMap(null, { id: (user: User) => user.id })).toBe<typeof users>();
expectType(new IndexedMap([], { id: (user: User) => user.id })).toBe<typeof users>();
expectType(IndexedMap.fromJSON({}, { id: (user: User) => user.id })).toBe<typeof users>();
expectType(new IndexedMap(rows, { id: (user) => [user.id, user.team], ids: byValue() })).toBe<
  IndexedMap<[number, string | null], User>
>();

expectType(users.unique((user) => user.email, { name: 'email' })).toBe<ReadonlyMap<string, User>>();
expectType(users.unique((user) => [user.team, user.seat], { keys: byValue() })).toBe<
  ReadonlyMap<[string | null, number], User>
>();
expectType(users.group((user) => user.team, { where: (user) => user.email })).toBe<
  ReadonlyMap<string | null, Users>
>();
expectType(users.groupEach((user) => user.tags)).toBe<ReadonlyMap<string, Users>>();
expectType(users.groupEach((user) => [user.email, 'all'])).toBe<ReadonlyMap<string, Users>>();
expectType(users.groupEach((user) => user.shifts, { keys: inOrder() })).toBe<
  ReadonlyTreeMap<[day: string, hour: number], Users>
>();
expectType(users.unique((user) => [user.seat, user.id], { keys: inOrder() })).toBe<
  ReadonlyTreeMap<[number, number], User>
>();
expectType(users.group((user) => user.email, { keys: inOrder({ comp: Comp.stringComp() }) })).toBe<
  ReadonlyTreeMap<string, Users>
>();
expectType(users.group((user) => user.seat, { keys: inOrder({ comp: (a, b) => b - a }) })).toBe<
  ReadonlyTreeMap<number, Users>
>();
expectType(
  users.unique((user) => user.email, { keys: byValue({ key: (text) => text.toLowerCase() }) }),
).toBe<ReadonlyMap<string, User>>();

declare const tracked: KeyStore<number>;
const sets = { createSet: () => new Set<User>() };
users.dropIndex(users.group((user) => user.seat, { keys: inOrder(), sets }));
expectType(users.group((user) => user.seat, { keys: tracked, sets })).toBe<
  ReadonlyMap<number, Users>
>();

export const holderOf = (error: unknown): unknown => error instanceof ConflictError && error.holder;

// @ts-expect-error an id is never undefined
new IndexedMap(rows, { id: (user) => user.email });
// @ts-expect-error a string is one key
users.groupEach((user) => user.tags[0]);
// @ts-expect-error the order is of Dates
users.unique((user) => user.seat, { keys: inOrder({ comp: Comp.dateComp() }) });
// @ts-expect-error an index only reads
export const set: unknown = users.unique((user) => user.id, { keys: inOrder() }).set;
// @ts-expect-error it is in no order
export const rank: unknown = users.unique((user) => user.id, { keys: byValue() }).rank;

const bySeat = users.sorted((user) => [user.team, user.seat], {
  keys: inOrder(),
  where: (user) => user.email,
});
expectType(bySeat).toBe<SortedIndex<User, [string | null, number]>>();
expectType(users.sorted((user) => user.email, { keys: inOrder({ comp: Comp.stringComp() }) })).toBe<
  SortedIndex<User, string>
>();
expectType(bySeat.page({ prefix: ['dev'], after: rows.at(-1), limit: 20 })).toBe<User[]>();
expectType(users.update(1, (user) => ({ ...user, seat: 2 }))).toBe<boolean>();
expectType(users.batch({ put: rows, delete: new Set([1]) })).toBe<typeof users>();
users.dropIndex(bySeat);

// @ts-expect-error only inOrder() makes a sorted index
users.sorted((user) => user.seat, { keys: byValue() });
// @ts-expect-error the order is of strings
users.sorted((user) => user.seat, { keys: inOrder({ comp: Comp.stringComp() }) });
// @ts-expect-error it only reads
export const add: unknown = bySeat.add;
// @ts-expect-error the ids are numbers
users.batch({ delete: ['1'] });

const nullLast = inOrder({ comp: Comp.missingLast(Comp.stringComp()) });
expectType(users.sorted((user) => user.team, { keys: nullLast })).toBe<
  SortedIndex<User, string | null>
>();
expectType(users.group((user) => user.team, { keys: nullLast })).toBe<
  ReadonlyTreeMap<string | null, Users>
>();
