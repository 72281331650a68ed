import { KEY } from '@relmap/core';
import { Temporal } from '@js-temporal/polyfill';
import { Comp, copyKey, isShared, toComp } from '../src/index.js';

const USERS = toComp('Box', () => 0);

it.each([
  ['a number', Comp.defaultComp(), 1, 'needs no copy'],
  ['null', Comp.defaultComp(), null, 'needs no copy'],
  ['a Temporal value', Comp.defaultComp(), Temporal.PlainDate.from('2026-01-01'), 'needs no copy'],
  ['a Date', USERS, new Date(1), 'is copied'],
  ['nested data', Comp.defaultComp(), [{ at: new Date(1) }], 'is copied'],
  ['a tuple of Dates', Comp.tupleComp(Comp.dateComp()), [new Date(1)], 'is copied'],
  ['a tuple of objects', Comp.tupleComp(() => 0), [{}], 'is copied in part'],
  ['very deep data', Comp.defaultComp(), [[[[[1]]]]], 'is copied in part'],
  ["an array under a user's order", USERS, [1], 'is shared'],
  ['an object with a KEY method', Comp.defaultComp(), { [KEY]: () => 1 }, 'is shared'],
  ['an instance', USERS, new URL('https://example.com'), 'is shared'],
])('copies only what the order cannot tell from the key: %s', (_, comp, key, expected) => {
  const copy = copyKey(comp, key);
  const outcomes =
    copy === key ? ['needs no copy', 'is shared'] : ['is copied', 'is copied in part'];
  expect([outcomes[Number(isShared(comp, copy))], copy]).toEqual([expected, key]);
});
