import { Temporal } from '@js-temporal/polyfill';
import { kindOf, rowsOf } from '../src/index.js';

it.each([
  ['PlainDate', '2026-01-02'],
  ['Duration', 'PT1H'],
])('reads a Temporal.%s as its text', (type, text) => {
  const value = Temporal[type].from(text);
  expect([kindOf(value), rowsOf(value, kindOf(value))]).toEqual([`Temporal.${type}`, [[text]]]);
});

it('finds no kind in an imitation, a subclass or a part of Temporal that is no value', () => {
  class Tagged {
    get [Symbol.toStringTag]() {
      return 'Temporal.PlainDate';
    }
  }
  class Holiday extends Temporal.PlainDate {}
  const others = [
    new Tagged(),
    new Holiday(2026, 1, 2),
    Temporal.Now,
    Temporal.PlainDate.prototype,
  ];
  expect(others.map(kindOf)).toEqual([undefined, undefined, undefined, undefined]);
});
