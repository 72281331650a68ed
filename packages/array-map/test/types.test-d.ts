import { expectType } from '@relmap/test-kit/types';
import { inOrder } from '@relmap/tree-map';
import { ArrayMap, type KeyValue, type KeyValues } from '../src/index.js';

type Mixed = string | number;
declare const mixed: () => ArrayMap<Mixed, Mixed>;
const isText = (value: Mixed): value is string => typeof value === 'string';
const isTextTuple = (tuple: KeyValue<Mixed, Mixed>): tuple is KeyValue<Mixed, string> =>
  isText(tuple[1]);
const isTextEntry = (entry: KeyValues<Mixed, Mixed>): entry is KeyValues<Mixed, string> =>
  entry[1].every(isText);

expectType(ArrayMap.groupBy([{ id: 1 }], 'id')).toBe<ArrayMap<number, { id: number }>>();
expectType(ArrayMap.groupBy(new Set([1]), (n) => `${n}`)).toBe<ArrayMap<string, number>>();
expectType(mixed().filterKeys(isText)).toBe<ArrayMap<string, Mixed>>();
expectType(mixed().filterValues(isText)).toBe<ArrayMap<Mixed, string>>();
expectType(mixed().filterTuples(isTextTuple)).toBe<ArrayMap<Mixed, string>>();
expectType(mixed().filterEntries(isTextEntry)).toBe<ArrayMap<Mixed, string>>();
expectType(mixed().mapTuples(() => [1, 'a'])).toBe<ArrayMap<number, string>>();

const [a, b, c] = [mixed(), mixed(), mixed()];
if (a.everyKey(isText)) expectType(a.toKeys()).toBe<string[]>();
if (b.everyValue(isText)) expectType(b.toValues()).toBe<string[]>();
else expectType(b.toValues()).toBe<Mixed[]>();
if (c.someValue(isText)) expectType(c.toValues()).toBe<Mixed[]>();

// @ts-expect-error there is no such property
ArrayMap.groupBy([{ id: 1 }], 'name');

expectType(ArrayMap.fromTuples([['a', 1]], { keys: inOrder() })).toBe<ArrayMap<string, number>>();
