// Persistent records with an id, a unique word and a group.
import { createEntityAdapter } from '@reduxjs/toolkit';
import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
import { Map as Immutable } from 'immutable';
import type { Data, Key } from '../data.js';
import { candidate, type Candidate, type Structure } from '../structure.js';

interface Row {
  id: number;
  word: Key;
  group: Key;
}

const rowsOf = ({ keys, groups }: Data): Row[] =>
  keys.map((word, id) => ({ id, word, group: groups[id] }));

interface Store<S> {
  load: (rows: Row[]) => S;
  /** Gives the row of `id` another group. */
  move: (state: S, id: number, group: Key) => S;
  /** A number that depends on what the indexes have for `row`. */
  probe: (state: S, row: Row) => number;
}

/** The same number at every size, so that the times show how one change grows with the map. */
const MOVES = 10_000;

/** The entity adapter would take most of a minute over as many. */
const REPLACEMENTS = 200;

const VERSIONS = 1000;

function timedMoves<S>({ load, move, probe }: Store<S>, name: string, count: number): Candidate<S> {
  return {
    build: {},
    heaps: {},
    start: (data) => load(rowsOf(data)),
    contents: () => [],
    use: {
      [name](state, { order, keys, groups }) {
        for (let at = 0; at < count; at++) state = move(state, order[at], groups[at]);
        return probe(state, { id: order[0], word: keys[order[0]], group: groups[0] });
      },
    },
  };
}

function withHeaps<S>(store: Store<S>): Candidate {
  function versionsOf(data: Data, count: number): S[] {
    const versions = [store.load(rowsOf(data))];
    for (let at = 0; versions.length < count; at++)
      versions.push(store.move(versions[at], data.order[at], data.groups[at]));
    return versions;
  }
  return {
    ...candidate(timedMoves(store, 'move', MOVES)),
    heaps: {
      heap: (data) => versionsOf(data, 1),
      'heap, 1,000 versions': (data) => versionsOf(data, VERSIONS),
    },
  };
}

const ById = ImmutableIndexedMap.createContext({ id: (row: Row) => row.id });
const Grouped = ById.unique('byWord', (row) => row.word).group('byGroup', (row) => row.group);
const Sorted = ById.sorted('byGroup', (row) => row.group);

interface ByHand {
  rows: Immutable<number, Row>;
  byWord: Immutable<Key, Row>;
  byGroup: Immutable<Key, Immutable<number, Row>>;
}

const NO_ROWS = Immutable<number, Row>();

function putByHand({ rows, byWord, byGroup }: ByHand, row: Row, former?: Row): ByHand {
  if (former?.word !== row.word) {
    if (byWord.has(row.word)) throw new Error('The word is taken');
    if (former) byWord = byWord.delete(former.word);
  }
  if (former && former.group !== row.group) {
    const rest = byGroup.get(former.group, NO_ROWS).delete(row.id);
    byGroup = rest.size === 0 ? byGroup.delete(former.group) : byGroup.set(former.group, rest);
  }
  return {
    rows: rows.set(row.id, row),
    byWord: byWord.set(row.word, row),
    byGroup: byGroup.set(row.group, byGroup.get(row.group, NO_ROWS).set(row.id, row)),
  };
}

function probeGroups(
  indexes: {
    byWord: { get(word: Key): Row | undefined };
    byGroup: { size: number; get(group: Key): { size: number } | undefined };
  },
  { word, group }: Row,
): number {
  const { byWord, byGroup } = indexes;
  return byWord.get(word)?.group === group
    ? 31 * byGroup.size + (byGroup.get(group)?.size ?? 0)
    : -1;
}

export const persistentRecords: Structure = {
  name: 'ImmutableIndexedMap',
  shape: 'word',
  mutable: false,
  operations: MOVES,
  warmUps: ['SortedMap'],
  candidates: {
    relmap: withHeaps({
      load: Grouped.from,
      move: (map, id, group) => map.update(id, (row) => ({ ...row, group })),
      probe: (map, row) => probeGroups(map.indexes, row),
    }),
    'Immutable.js by hand': withHeaps<ByHand>({
      load: (rows) =>
        rows.reduce<ByHand>((state, row) => putByHand(state, row), {
          rows: NO_ROWS,
          byWord: Immutable(),
          byGroup: Immutable(),
        }),
      move(state, id, group) {
        const former = state.rows.get(id) as Row;
        return putByHand(state, { ...former, group }, former);
      },
      probe: probeGroups,
    }),
  },
};

const adapter = createEntityAdapter<Row>({
  sortComparer: (a, b) => (a.group < b.group ? -1 : a.group > b.group ? 1 : a.id - b.id),
});

const replacing = <S>(store: Store<S>): Candidate =>
  candidate(timedMoves(store, 'replace', REPLACEMENTS));

const loadEntities = (rows: Row[]): ReturnType<typeof adapter.getInitialState<object>> =>
  adapter.setAll(adapter.getInitialState(), rows);

export const sortedRecords: Structure = {
  name: 'ImmutableIndexedMap, sorted',
  shape: 'word',
  mutable: false,
  operations: REPLACEMENTS,
  warmUps: ['SortedMap'],
  candidates: {
    relmap: replacing({
      load: Sorted.from,
      move: (map, id, group) => map.update(id, (row) => ({ ...row, group })),
      probe: (map, row) => map.indexes.byGroup.findIndex(row),
    }),
    'entity adapter, setOne': replacing({
      load: loadEntities,
      move: (state, id, group) => adapter.setOne(state, { ...state.entities[id], group }),
      probe: (state, row) => state.ids.indexOf(row.id),
    }),
    'entity adapter, updateOne': replacing({
      load: loadEntities,
      move: (state, id, group) => adapter.updateOne(state, { id, changes: { group } }),
      probe: (state, row) => state.ids.indexOf(row.id),
    }),
  },
};
