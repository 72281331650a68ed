import { refusal, describe as show, withPosition } from '../src/index.js';

it('shows a value, whatever it is', () => {
  const cycle = [];
  cycle.push(cycle);
  expect(["it's", [1], { a: 1 }, 1n, Symbol('s'), cycle].map(show)).toEqual([
    "'it\\'s'",
    '[1]',
    '{"a":1}',
    '1',
    'Symbol(s)',
    '[object]',
  ]);
});

it('adds a position to a refusal, and to no other error', () => {
  const cause = refusal('Shelf', 'too tall');
  expect(withPosition('Shelf', cause, 2)).toMatchObject({
    name: 'TypeError',
    message: 'Shelf: entry 2: too tall',
    cause,
  });
  expect(withPosition('Library', cause, 0).message).toBe('Library: entry 0: Shelf: too tall');
  for (const other of [new TypeError('Shelf: mine'), null])
    expect(withPosition('Shelf', other, 2)).toBe(other);
});
