import { expectType } from '@relmap/test-kit/types';
import { inOrder } from '@relmap/tree-map';
import { BiMap } from '../src/index.js';

const ports = new BiMap([['http', 80]]);
expectType(ports).toBe<BiMap<string, number>>();
expectType(ports.getByRight(80)).toBe<string | undefined>();
expectType(ports.inverse()).toBe<BiMap<number, string>>();
expectType(ports.getLeftToRight()).toBe<ReadonlyMap<string, number>>();
expectType([...ports]).toBe<[string, number][]>();
expectType(BiMap.fromJSON(null)).toBe<BiMap<unknown, unknown>>();
new BiMap().set('any', 1).set(2, 'thing');

// @ts-expect-error the sides have different types
ports.set(80, 'http');

expectType(
  new BiMap([['a', 1]], { lefts: inOrder(), rights: inOrder({ comp: (a: number, b) => b - a }) }),
).toBe<BiMap<string, number>>();
