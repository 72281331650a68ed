import { expectType } from '@relmap/test-kit/types';
import { Comp, endOf, SortedSet, type ImmutableSet } from '../src/index.js';

let floors = SortedSet.of(1, 2);
floors = floors.remove(1).take(1).slice({ gte: 2 });
expectType(floors).toBe<SortedSet<number>>();
expectType(floors.min()).toBe<number | undefined>();
expectType(floors.floor(3, 0)).toBe<number>();
expectType(floors.toJSON().dataType).toBe<'SortedSet'>();
export const anySet: ImmutableSet<number> = floors;

const Seats = SortedSet.createContext({
  comp: Comp.tupleComp(Comp.stringComp(), Comp.numberComp()),
});
const seats = Seats.of(['a', 1]);
expectType(seats.page({ lte: endOf(['a']), limit: 1 })).toBe<[string, number][]>();
// @ts-expect-error an item starts with a string
seats.count({ prefix: [1] });

expectType(SortedSet.empty<string>().delete('a')).toBe<SortedSet<string>>();

declare function itemOf<T>(set: SortedSet<T>): T;
declare function anyItemOf<T>(set: ImmutableSet<T>): T;
expectType([itemOf(SortedSet.of(1)), anyItemOf(SortedSet.of(1).add(2))]).toBe<number[]>();

Comp.stringComp(['sv', 'en'] as readonly string[]);
Comp.stringComp(new Intl.Locale('sv'));
