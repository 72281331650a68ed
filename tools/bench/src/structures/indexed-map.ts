// Records with an id, a unique word and a group.
import { IndexedMap } from '@relmap/indexed-map';
import Loki from 'lokijs';
import { once, type Data, type Key } from '../data.js';
import { candidate, type Candidate, type Structure } from '../structure.js';

interface Row {
  id: number;
  word: Key;
  group: Key;
}

interface Store {
  put(row: Row): unknown;
  /** Gives the row of `id` another group. */
  move(id: number, group: Key): unknown;
  delete(id: number): unknown;
  /** A number that depends on what both indexes have for `row`. */
  probe(row: Row): number;
}

const probeMaps = (
  byWord: ReadonlyMap<Key, Row>,
  byGroup: ReadonlyMap<Key, ReadonlySet<Row>>,
  { word, group }: Row,
): number => (byWord.get(word)?.id ?? 0) + (byGroup.get(group)?.size ?? 0);

class Ours implements Store {
  rows = new IndexedMap(null, { id: (row: Row) => row.id });
  byWord = this.rows.unique((row) => row.word);
  byGroup = this.rows.group((row) => row.group);

  put(row: Row): void {
    this.rows.put(row);
  }

  move(id: number, group: Key): void {
    this.rows.put({ ...(this.rows.get(id) as Row), group });
  }

  delete(id: number): void {
    this.rows.delete(id);
  }

  probe(row: Row): number {
    return probeMaps(this.byWord, this.byGroup, row);
  }
}

class Native implements Store {
  rows = new Map<number, Row>();
  byWord = new Map<Key, Row>();
  byGroup = new Map<Key, Set<Row>>();

  put(row: Row): void {
    const former = this.rows.get(row.id);
    if (former?.word !== row.word) {
      if (this.byWord.has(row.word)) throw new Error('The word is taken');
      if (former) this.byWord.delete(former.word);
    }
    if (former) this.leaveGroup(former);
    this.rows.set(row.id, row);
    this.byWord.set(row.word, row);
    const group = this.byGroup.get(row.group);
    if (group) group.add(row);
    else this.byGroup.set(row.group, new Set<Row>().add(row));
  }

  move(id: number, group: Key): void {
    this.put({ ...(this.rows.get(id) as Row), group });
  }

  delete(id: number): void {
    const row = this.rows.get(id);
    if (!row) return;
    this.rows.delete(id);
    this.byWord.delete(row.word);
    this.leaveGroup(row);
  }

  probe(row: Row): number {
    return probeMaps(this.byWord, this.byGroup, row);
  }

  private leaveGroup(row: Row): void {
    const group = this.byGroup.get(row.group) as Set<Row>;
    if (group.delete(row) && group.size === 0) this.byGroup.delete(row.group);
  }
}

class InLoki implements Store {
  // An index that is rebuilt at the next query is several times as fast here as one that is kept
  // up.
  rows = new Loki.Collection<Row>('rows', {
    unique: ['id', 'word'],
    indices: ['group'],
    adaptiveBinaryIndices: false,
    disableMeta: true,
  });

  put(row: Row): void {
    this.rows.insert(row);
  }

  move(id: number, group: Key): void {
    this.rows.update(Object.assign(this.rows.by('id', id) as Row, { group }));
  }

  delete(id: number): void {
    this.rows.remove(this.rows.by('id', id) as Row);
  }

  probe({ word, group }: Row): number {
    return (this.rows.by('word', word)?.id ?? 0) + this.rows.count({ group });
  }
}

function jobsOf(create: () => Store): Candidate {
  const rowAt = ({ keys, groups }: Data, id: number): Row => ({
    id,
    word: keys[id],
    group: groups[id],
  });
  const sample = once((data) => rowAt(data, data.order[0]));

  function load(data: Data): Store {
    const store = create();
    for (let id = 0; id < data.keys.length; id++) store.put(rowAt(data, id));
    return store;
  }

  return candidate<unknown>({
    build: {},
    heaps: { heap: load },
    start: () => 'nothing',
    contents: () => [],
    use: {
      'load, move, delete'(_, data) {
        const { order, groups } = data;
        const store = load(data);
        let sum = store.probe(sample(data));
        for (let at = 0; at < order.length; at++) store.move(order[at], groups[at]);
        sum = 31 * sum + store.probe(sample(data));
        for (const id of order) store.delete(id);
        return 31 * sum + store.probe(sample(data));
      },
    },
  });
}

export const indexedMap: Structure = {
  name: 'IndexedMap',
  shape: 'word',
  mutable: false,
  candidates: {
    relmap: jobsOf(() => new Ours()),
    native: jobsOf(() => new Native()),
    LokiJS: jobsOf(() => new InLoki()),
  },
};
