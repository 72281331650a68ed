import { expectType } from '@relmap/test-kit/types';
import { inOrder } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import { ManyToManyMap } from '../src/index.js';

const roles = new ManyToManyMap([['ada', 1]], { lefts: byValue(), rights: byValue() });
expectType(roles).toBe<ManyToManyMap<string, number>>();
expectType(roles.inverse()).toBe<ManyToManyMap<number, string>>();
expectType(roles.getByLeft('ada')).toBe<ReadonlySet<number> | undefined>();
expectType(ManyToManyMap.fromJSON(null)).toBe<ManyToManyMap<unknown, unknown>>();

// @ts-expect-error the rights are numbers
new ManyToManyMap<string, number>(null, { rights: byValue({ key: (tag: string) => tag }) });

expectType([{}].map(ManyToManyMap.fromJSON)).toBe<ManyToManyMap<unknown, unknown>[]>();

expectType(new ManyToManyMap([['a', 1]], { lefts: inOrder(), rights: inOrder() })).toBe<
  ManyToManyMap<string, number>
>();
