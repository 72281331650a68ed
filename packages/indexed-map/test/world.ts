// An IndexedMap beside a plain list of its records, from which the expected indexes are rebuilt.
import { expectEqual, reactive } from '@relmap/test-kit';
import { Comp, inOrder } from '@relmap/tree-map';
import { byValue } from '@relmap/value-map';
import fc from 'fast-check';
import { IndexedMap } from '../src/index.js';

const NATIVE = { createMap: () => new Map(), createSet: () => new Set() };
const AWKWARD = [null, -0, NaN, '', '__proto__', 'a', 'b'];
const OBJECTS = AWKWARD.map((_, n) => ({ n }));
let turn = 0;

/** `keyFor` turns a small number into a key. */
export const STYLES = [
  { name: 'no store', store: undefined, keyFor: (n) => AWKWARD[n] },
  { name: 'a store of native Maps', store: NATIVE, keyFor: (n) => AWKWARD[n] },
  { name: 'byValue()', store: byValue(), keyFor: (n) => [{ n }, new Date(n)] },
  { name: 'inOrder()', store: inOrder(), keyFor: (n) => ['key', n], isSorted: true },
  {
    name: 'a store that merges keys and does not say so',
    store: { createMap: byValue().createMap, createSet: byValue().createSet },
    keyFor: (n) => [n],
  },
  {
    name: "Vue's Maps, with objects and their proxies as keys",
    store: { ...NATIVE, createMap: () => reactive(new Map()) },
    keyFor: (n) => (turn++ % 3 ? OBJECTS[n] : reactive(OBJECTS[n])),
    see: reactive,
  },
];

/** Each gives the numbers that a record has in an index. */
const INDEXES = [
  { kind: 'unique', numbersOf: (user) => [user.email] },
  { kind: 'group', numbersOf: (user) => [user.team] },
  { kind: 'groupEach', numbersOf: (user) => user.tags },
  { kind: 'unique', numbersOf: (user) => [user.team], where: (user) => user.leads },
  { kind: 'groupEach', numbersOf: (user) => [user.team, user.email], where: (user) => !user.leads },
];

const maybe = (max) => fc.option(fc.nat(max), { nil: undefined });
const user = fc.record({
  id: fc.nat(4),
  email: maybe(6),
  team: maybe(2),
  tags: fc.array(maybe(3), { maxLength: 3 }),
  leads: fc.nat(3).map((n) => n === 0),
});

export const steps = fc.array(
  fc.tuple(
    fc.constantFrom(
      ...'put put put edit edit putAll putAll batch batch renumber update swap delete toggle toggle clear'.split(
        ' ',
      ),
    ),
    fc.array(user, { minLength: 1, maxLength: 4 }),
  ),
  { maxLength: 25, size: 'max' },
);

/** The `[number, records]` pairs of an index over `records`, in ascending order. */
function rebuilt({ numbersOf, where = Boolean }, records) {
  return AWKWARD.map((_, n) => [
    n,
    records.filter((each) => where(each) && numbersOf(each).includes(n)),
  ]).filter(([, holders]) => holders.length > 0);
}

const hasConflict = (definitions, records) =>
  definitions.some(
    (each) => each.kind === 'unique' && rebuilt(each, records).some(([, all]) => all.length > 1),
  );

export class World {
  records = [];
  views = new Map();

  /** `watched` wraps each function that the map is given. */
  constructor(style, watched = (action) => action) {
    const { store, keyFor } = (this.style = style);
    this.watched = watched;
    this.map = new IndexedMap(null, { id: watched(({ id }) => keyFor(id)), ids: store });
    for (const definition of INDEXES.slice(0, 3)) this.addIndex(definition);
    const comp = watched((a, b) => a - b);
    this.byTeam = this.map.sorted(
      watched((each) => each.team),
      { keys: inOrder({ comp }) },
    );
  }

  addIndex(definition) {
    const { kind, numbersOf, where } = definition;
    const { store, keyFor } = this.style;
    const keysOf = (each) => numbersOf(each).map((n) => (n === undefined ? n : keyFor(n)));
    const by = this.watched(kind === 'groupEach' ? keysOf : (each) => keysOf(each)[0]);
    const options = { keys: store, where: where && this.watched(where), sets: this.style.sets };
    this.views.set(definition, this.map[kind](by, options));
  }

  /**
   * What a step does: `act` on the map, `records` and `definitions` as they should then be, and
   * `restore` for an edit that is refused.
   */
  plan([command, given]) {
    const users = given.map((each) => ({ ...each }));
    const [first] = users;
    const { map, records, views } = this;
    const putting = (list) => {
      const byId = new Map([...records, ...list].map((each) => [each.id, each]));
      return {
        records: [...byId.values()],
        act: () => (command === 'putAll' || list.length > 1 ? map.putAll(list) : map.put(list[0])),
      };
    };
    const stored = records.find(({ id }) => id === first.id);
    if (command === 'putAll') return putting(users);
    if (command === 'batch') return this.planBatch(users, first.tags);
    if (command === 'renumber' && stored) return this.planRenumbering(users);
    if (command === 'update' && stored)
      return {
        ...putting([first]),
        act: () => map.update(this.style.keyFor(first.id), () => first),
      };
    if (command === 'clear' && first.leads) return { records: [], act: () => map.clear() };
    if (command === 'delete') {
      const act = () => expect(map.delete(this.style.keyFor(first.id))).toBe(!!stored);
      return { records: records.filter((each) => each !== stored), act };
    }
    if (command === 'swap' && records.length > 1)
      return putting(records.map((each, at) => ({ ...each, email: records.at(at - 1).email })));
    if (command === 'edit' && stored) {
      const before = { ...stored };
      return {
        ...putting([Object.assign(stored, first)]),
        restore: () => Object.assign(stored, before),
      };
    }
    if (command !== 'toggle') return putting([first]);
    const definition = INDEXES[first.id];
    if (!views.has(definition))
      return { records, added: definition, act: () => this.addIndex(definition) };
    const act = () => {
      expect([map.dropIndex(views.get(definition)), views.get(definition).size]).toEqual([true, 0]);
      views.delete(definition);
    };
    return { records, act };
  }

  /** `formerIds` are those of the records before any was changed in place. */
  planBatch(put, deleted, formerIds = this.records.map(({ id }) => id)) {
    const ids = deleted.filter((id) => id !== undefined);
    const byId = new Map(this.records.map((each, at) => [formerIds[at], each]));
    for (const id of ids) if (!put.some((each) => each.id === id)) byId.delete(id);
    for (const each of put) byId.set(each.id, each);
    const act = () => this.map.batch({ put, delete: ids.map(this.style.keyFor) });
    return { records: [...byId.values()], act };
  }

  /** Changes some records in place, their ids too. Each takes the id of the next user. */
  planRenumbering(users) {
    const formerIds = this.records.map(({ id }) => id);
    const moved = this.records.filter(({ id }) => users.some((each) => each.id === id));
    const before = moved.map((each) => ({ ...each }));
    moved.forEach((each, at) =>
      Object.assign(each, at === 0 && users.at(-1), { id: (before[at].id + 1) % 5 }),
    );
    const restore = () => moved.forEach((each, at) => Object.assign(each, before[at]));
    return {
      ...this.planBatch(
        moved,
        before.map(({ id }) => id),
        formerIds,
      ),
      restore,
    };
  }

  /** Takes a step. `rehearse` may first try its action in ways that must fail. */
  take(step, rehearse) {
    const { records, added, act, restore } = this.plan(step);
    if (hasConflict([...this.views.keys(), ...(added ? [added] : [])], records)) {
      const before = this.snapshot();
      expect(act).toThrow(/both have the key/);
      expect(this.snapshot()).toEqual(before);
      restore?.();
    } else {
      if (rehearse) rehearse(act);
      else act();
      this.records = records;
    }
    this.check();
  }

  /** All that the map and its indexes show, in order, with a number in place of each record. */
  snapshot() {
    const numbered = (value) =>
      value instanceof Set ? [...value].map(numbered) : this.records.indexOf(value);
    const sorted = Array.from(this.byTeam, (each, at) => [at, each]);
    return [this.map, sorted, ...this.views.values()].map((view) =>
      Array.from(view, ([key, value]) => [key, numbered(value)]),
    );
  }

  check() {
    const { map, views, style } = this;
    const records = this.records.map((each) => style.see?.(each) ?? each);
    const ordered = style.isSorted ? records.toSorted((a, b) => a.id - b.id) : records;
    expectEqual(
      [...map.values()].map((each) => ordered.indexOf(each)),
      [...ordered.keys()],
    );
    expectEqual(
      records.every((each) => map.get(style.keyFor(each.id)) === each),
      true,
    );
    const { compare } = Comp.defaultComp();
    const inTeams = this.records
      .filter((each) => each.team !== undefined)
      .sort((a, b) => a.team - b.team || compare(style.keyFor(a.id), style.keyFor(b.id)));
    expectEqual([...this.byTeam], inTeams);
    expectEqual(
      [0, 1, 2, 3, 4].map((id) => this.byTeam.findIndex({ id })),
      [0, 1, 2, 3, 4].map((id) => inTeams.findIndex((each) => each.id === id)),
    );
    for (const [definition, view] of views) {
      const expected = rebuilt(definition, records);
      const places = (held) =>
        (held instanceof Set ? [...held] : [held]).map((each) => records.indexOf(each)).sort();
      expectEqual(
        [view.size, expected.map(([n]) => places(view.get(style.keyFor(n))))],
        [expected.length, expected.map(([, holders]) => places(new Set(holders)))],
      );
      if (style.isSorted)
        expectEqual(
          [...view.keys()],
          expected.map(([n]) => style.keyFor(n)),
        );
    }
  }
}
