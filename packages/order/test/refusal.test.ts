import { upTo } from '@relmap/test-kit';
import { Comp, toComp, unordered } from '../src/index.js';

describe('a key that has no order', () => {
  class Point {
    x = 1;
  }
  const cycle = [];
  cycle.push(cycle);
  const [COMP, KEY] = ['Pass', 'Give it a KEY method, or pass'].map(
    (start) => `has no default order. ${start} the option comp`,
  );

  it.each([
    [new Point(), `: the class Point ${KEY}`],
    [['at', new Point()], `["at",{"x":1}]: the class Point ${KEY}`],
    [new (class extends Point {})(), `: an object that is not plain ${KEY}`],
    [Object.create({ x: 1 }), `: an object that is not plain ${KEY}`],
    [
      upTo(3).reduce((parent) => Object.create(parent), null),
      `: an object that is not plain ${KEY}`,
    ],
    [new Map(), `: a Map ${COMP}`],
    [{ [Symbol()]: 1 }, `: a symbol ${COMP}`],
    [[Math.abs], `: a function ${COMP}`],
    [cycle, `: a cycle ${COMP}`],
    [upTo(1025).reduce((inner) => [inner], 0), `: so deep a key ${COMP}`],
  ])('is named, with the cause and the remedy (case %#)', (key, text) => {
    expect(unordered('Box', Comp.defaultComp(), key).message).toContain(text);
  });

  it('gets no such advice under another order', () => {
    expect(unordered('Box', Comp.numberComp(), new Point())).toEqual(
      new TypeError('Box: cannot order the key [object Object]'),
    );
  });

  it('blames the answer of an order that accepts it', () => {
    expect(unordered('Box', toComp('Box', Boolean), 'a').message).toBe(
      "Box: cannot order the key 'a': comp answered NaN, or what is no number",
    );
  });
});
