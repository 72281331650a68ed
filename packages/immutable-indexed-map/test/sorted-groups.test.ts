import { changedKeyContract, expectError, indexQueriesContract, upTo } from '@relmap/test-kit';
import * as api from '../src/index.js';
import { ById, idsOf } from './issues.js';

const { Comp } = api;
const columnOf = (card) => card.column;
const positionOf = (card) => card.position;
const boardWith = (options?) => ById.sortedGroup('columns', columnOf, positionOf, options);
const cardsAt = (...positions) =>
  positions.map((position, id) => ({ id, column: 'todo', position }));
const todoOf = (board) => board.indexes.columns.get('todo');

/** The index that the contracts know as `kind`, made from sorted groups. */
function contextOf(kind, by, comp) {
  if (kind === 'sorted')
    return ById.sortedGroup('index', () => 'all', by, {
      sortComp: comp,
      where: (record) => by(record) !== undefined,
    });
  return ById[kind === 'group' ? 'sortedGroup' : 'sortedGroupEach']('index', by, ({ id }) => id, {
    comp,
  });
}

function viewOf(kind, { indexes: { index } }, by, comp) {
  if (kind !== 'sorted') return index;
  // A group with no records does not exist.
  return index.get('all') ?? ById.sorted('index', by, { comp }).empty().indexes.index;
}

const kinds = ['group', 'groupEach', 'sorted'];

indexQueriesContract(
  'SortedGroups',
  api,
  (kind, by, comp, records) => {
    const map = contextOf(kind, by, comp).from(records);
    return [viewOf(kind, map, by, comp), (record) => map.put(record)];
  },
  kinds,
);

changedKeyContract(
  'SortedGroups',
  (kind, by, comp, records) => {
    let map = contextOf(kind, by, comp).from(records);
    return {
      put: (record) => (map = map.put(record)),
      delete: (id) => (map = map.delete(id)),
      batch: (changes) => (map = map.batch(changes)),
      ids: () => [...map.keys()],
      index: () => viewOf(kind, map, by, comp),
    };
  },
  { kinds },
);

it('lists a group by its sort keys and then by id, with the ordered queries', () => {
  const todo = todoOf(boardWith().from(cardsAt(30, 10, 20, 10)));
  expect(idsOf(todo)).toEqual([1, 3, 2, 0]);
  expect([todo.count({ lt: 20 }), todo.floor(25).id, todo.rank(30), todo.last().id]).toEqual([
    2, 2, 3, 0,
  ]);
  expect(idsOf(todo.page({ after: todo.first(), limit: 2 }))).toEqual([3, 2]);
});

it.each([
  ['the default order', undefined, [1, 3, 2, 0]],
  ['missingLast', Comp.missingLast(Comp.numberComp()), [2, 0, 1, 3]],
])('takes undefined as a sort key under %s, also in after', (_, sortComp, expected) => {
  const board = boardWith({ sortComp }).from(cardsAt(2, undefined, 1, undefined));
  const todo = todoOf(board);
  expect(idsOf(todo)).toEqual(expected);
  expect(Array.from(todo, (after) => idsOf(todo.page({ after, limit: 9 })))).toEqual(
    upTo(4).map((at) => expected.slice(at + 1)),
  );
  expect(idsOf(todoOf(board.delete(1)))).toEqual(expected.filter((id) => id !== 1));
});

it.each([[undefined], [null], ['1']])(
  'refuses the sort key %p if sortComp does, in a record that has a group',
  (position) => {
    const board = boardWith({ sortComp: Comp.numberComp() }).empty();
    expectError(
      () => board.put({ id: 1, column: 'todo', position }),
      TypeError,
      'ImmutableIndexedMap: in the index columns: under sortComp: ',
    );
    expect(board.put({ id: 1, position }).indexes.columns.size).toBe(0);
  },
);

it('does not ask for the sort key of a record that it leaves out', () => {
  const Board = ById.sortedGroup('columns', columnOf, (card) => card.place.position, {
    where: (card) => !card.isArchived,
  });
  expect(Board.from([{ id: 1 }, { id: 2, column: 'todo', isArchived: true }]).size).toBe(2);
});

it('orders the groups by comp and their records by sortComp, which need not answer 0', () => {
  const board = boardWith({
    comp: Comp.invert(Comp.defaultComp()),
    sortComp: (a, b) => (a < b ? 1 : -1),
  })
    .from(cardsAt(1, 2, 1))
    .put({ id: 3, column: 'done', position: 1 });
  expect([[...board.indexes.columns.keys()], idsOf(todoOf(board))]).toEqual([
    ['todo', 'done'],
    [1, 0, 2],
  ]);
  expect(idsOf(todoOf(board.delete(0)))).toEqual([1, 2]);
});

it('is the same map after a put of the same record, with a sort key that it cannot copy', () => {
  const cards = cardsAt({ n: 2 }, { n: 1 });
  const board = boardWith({ sortComp: (a, b) => a.n - b.n }).from(cards);
  expect(board.putAll(cards)).toBe(board);
});

it.each(['sortedGroup', 'sortedGroupEach'])('%s checks its arguments', (kind) => {
  expectError(() => ById[kind](columnOf, positionOf), TypeError, 'an index needs a name first');
  expectError(
    () => ById[kind]('columns', columnOf, { sortComp: Comp.numberComp() }),
    TypeError,
    'the sort key of the index columns is not a function',
  );
  expectError(
    () => ById[kind]('columns', columnOf, positionOf, Comp.numberComp()),
    TypeError,
    'pass an order as { sortComp }',
  );
  expectError(
    () => ById[kind]('columns', columnOf, positionOf, { sortComp: 'down' }),
    TypeError,
    'ImmutableIndexedMap: comp',
  );
});
