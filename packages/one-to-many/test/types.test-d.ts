import { expectType } from '@relmap/test-kit/types';
import { inOrder } from '@relmap/tree-map';
import { OneToManyMap } from '../src/index.js';

const rooms = new OneToManyMap([['hall', 1]]);
expectType(rooms.getByOne('hall')).toBe<ReadonlySet<number> | undefined>();
expectType(rooms.getByMany(1)).toBe<string | undefined>();
expectType(rooms.getOneToMany()).toBe<ReadonlyMap<string, ReadonlySet<number>>>();
expectType(rooms.getManyToOne()).toBe<ReadonlyMap<number, string>>();
expectType(rooms.count()).toBe<Map<string, number>>();
expectType([...rooms]).toBe<[string, number][]>();
expectType(OneToManyMap.fromJSON(null)).toBe<OneToManyMap<unknown, unknown>>();
new OneToManyMap().set('any', 1).set(2, 'thing');

expectType(new OneToManyMap([['a', 1]], { ones: inOrder(), manys: inOrder() })).toBe<
  OneToManyMap<string, number>
>();
