import { expectType } from '@relmap/test-kit/types';
import { inOrder } from '@relmap/tree-map';
import { Collection, MultiValueMap, SetCollection } from '../src/index.js';

const tags = new MultiValueMap([['fern', [1, 2]]], { valueType: SetCollection });
expectType(tags).toBe<MultiValueMap<string, number>>();
expectType(tags.get('fern')).toBe<number[] | null>();
expectType([...tags]).toBe<[string, number[]][]>();
expectType([...tags.values()]).toBe<Collection<number>[]>();
expectType(tags.inverted()).toBe<MultiValueMap<number, string>>();

class Newest extends Collection<number, number[]> {
  constructor() {
    super(Array);
  }
  override setValue(value: number): void {
    this._proxyObject.unshift(value);
  }
}
new MultiValueMap<string, number>(null, { valueType: Newest });

// @ts-expect-error valueType is a Collection class
new MultiValueMap(null, { valueType: Set });

expectType([{}].map(MultiValueMap.fromJSON)).toBe<MultiValueMap<unknown, unknown>[]>();

expectType(new MultiValueMap([['a', [1]]], { keys: inOrder(), values: inOrder() })).toBe<
  MultiValueMap<string, number>
>();
