import assert from 'node:assert';
import { inspect } from 'node:util';
import { IndexedMap, ConflictError as MutableConflictError } from '@relmap/indexed-map';
import { SortedMap } from '@relmap/sorted-map';
import {
  countAlive,
  expectError,
  fixture,
  ITERATOR_PROTOTYPE,
  ODD_KEYS,
  once,
  reactive,
  readonly,
  shallowReactive,
  viaJSON,
} from '@relmap/test-kit';
import { Comp, ConflictError, ImmutableIndexedMap, patch } from '../src/index.js';
import { ById, idsOf, issue, Issues } from './issues.js';

const NAME = 'ImmutableIndexedMap';
const [one, two, three] = [issue(1), issue(2, { owner: 'bo' }), issue(3)];
const sample = Issues.from([three, one, two]);

describe('a context', () => {
  it('has functions that work unbound and in map, and one empty map', () => {
    const { empty, from, fromJSON, group } = Issues;
    const made = [...[once([one, two, three])].map(from), ...[sample.toJSON()].map(fromJSON)];
    expect(made.map((map) => [map.equals(sample), map.context === Issues])).toEqual([
      [true, true],
      [true, true],
    ]);
    for (const none of [from([]), sample.batch({ delete: sample.keys() })])
      expect(none).toBe(empty());
    expect([empty().isEmpty, sample.isEmpty]).toEqual([true, false]);
    expect(group('byOpen', (each) => each.open).from([one]).indexes.byOpen.size).toBe(1);
    expect(Object.keys(ById.empty().indexes)).toEqual([]);
  });

  it.each(['__proto__', 'constructor', 'size', '', '0'])('can call an index %p', (name) => {
    const { indexes } = ById.unique(name, (each) => each.slug)
      .from([one])
      .put(two);
    expect([Object.keys(indexes), indexes[name].size]).toEqual([[name], 2]);
  });

  it('orders the ids, the groups and the ties by comp, and keeps the first of equal ids', () => {
    const comp = Comp.invert(Comp.stringCaseInsensitiveComp());
    const map = ImmutableIndexedMap.createContext({ id: (each) => each.id, comp, other: 1 })
      .group('all', () => 0, { other: 1 })
      .sorted('tied', () => 0, null)
      .from([{ id: 'a' }, { id: 'b' }])
      .update('A', () => ({ id: 'A' }));
    expect([[...map.keys()], [...map.indexes.all.get(0).keys()], idsOf(map.indexes.tied)]).toEqual([
      ['b', 'a'],
      ['b', 'a'],
      ['b', 'A'],
    ]);
  });

  it.each([
    [() => ImmutableIndexedMap.createContext(), 'the option id is not a function'],
    [() => ImmutableIndexedMap.createContext({ id: String, comp: 5 }), 'comp is neither'],
    [() => Issues.group('bySlug', String), 'there is already an index called bySlug'],
    [() => ById.group(String), 'an index needs a name first'],
    [() => ById.group('a', 'owner'), 'the key of the index a is not a function'],
    [() => ById.group('a', String, { where: true }), 'where is not a function'],
    [() => ById.sorted('a', String, (a, b) => b - a), 'pass an order as { comp }'],
    [() => ById.sorted('a', String, Comp.numberComp()), 'pass an order as { comp }'],
  ])('refuses bad definition %#', (define, message) => {
    expectError(define, TypeError, `${NAME}: ${message}`);
  });
});

describe('reading', () => {
  it('is that of a ReadonlyMap, in the order of the ids', () => {
    const native = new Map([one, two, three].map((each) => [each.id, each]));
    for (const method of ['keys', 'values', 'entries', Symbol.iterator]) {
      expect([...sample[method]()]).toEqual([...native[method]()]);
      expect(Object.prototype.isPrototypeOf.call(ITERATOR_PROTOTYPE, sample[method]())).toBe(true);
    }
    const calls = [];
    sample.forEach(function (record, id, map) {
      calls.push([record === native.get(id), map === sample, this]);
    }, 'this');
    expect(calls).toEqual(Array(3).fill([true, true, 'this']));
    expect([sample.size, sample.get(9), sample.has(Symbol())]).toEqual([3, undefined, false]);
  });

  it('finds any id and any key but undefined', () => {
    const keys = ODD_KEYS.filter((key) => key !== undefined);
    const map = Issues.from(
      keys.map((key) => issue(key, { slug: key, owner: key, labels: [key] })),
    );
    const { bySlug, byOwner, byLabel, byDue } = map.indexes;
    for (const key of keys) {
      const found = [bySlug.get(key), byOwner.get(key).get(key), byLabel.get(key).get(key)];
      for (const record of [...found, byDue.floor(key)]) expect(record).toBe(map.get(key));
      expect(map.update(key, (record) => record)).toBe(map);
      expect(map.delete(key).indexes.byLabel.size).toBe(keys.length - 1);
    }
    expect([...ById.from([{ id: -0 }]).keys()]).toEqual([0]);
  });

  it.each([reactive, shallowReactive, readonly])('gives the same objects behind %p', (wrap) => {
    const { map } = wrap({ map: sample });
    expect(map.get(1)).toBe(one);
    expect(map.put(two)).toBe(sample);
  });

  it('shows the records, and survives cycles', () => {
    const map = ById.sorted('list', () => 0).from([{ id: 'a' }]);
    expect([
      String(map),
      inspect(map),
      inspect(map.indexes.list),
      inspect([map], { depth: 0 }),
    ]).toEqual([
      `${NAME}('a' -> {"id":"a"})`,
      `${NAME}(1) { 'a' => { id: 'a' } }`,
      "ImmutableSortedIndex(1) { { id: 'a' } }",
      `[ [${NAME}] ]`,
    ]);
    const holder = { id: 1 };
    holder.map = ById.from([holder]);
    expect(inspect(holder, { depth: null })).toContain('[Circular]');
    expect(map.valueOf()).toBe(map);
  });
});

describe('a change', () => {
  it('neither freezes nor copies a record', () => {
    expect([sample.get(1) === one, Object.isFrozen(one)]).toEqual([true, false]);
  });

  it('keeps the object of the indexes if none of them changes', () => {
    const map = ById.unique('bySlug', (each) => each.slug).from([one]);
    expect(map.put({ id: 2 }).indexes).toBe(map.indexes);
  });

  it("throws the mutable map's ConflictError, with both records", () => {
    const clash = issue(4, { slug: one.slug });
    for (const action of [() => sample.put(clash), () => Issues.from([one, clash])]) {
      expectError(
        action,
        MutableConflictError,
        `${NAME}: the records 1 and 4 both have the key 'slug-1' in the unique index bySlug`,
      );
      expect(action).toThrow(
        expect.objectContaining({ index: 'bySlug', key: 'slug-1', holder: one, record: clash }),
      );
    }
    expect(() => Issues.from([clash, one])).toThrow(expect.objectContaining({ holder: clash }));
    expect(ConflictError).toBe(MutableConflictError);
  });

  it('quotes only the start of a long key', () => {
    const slug = 'long'.repeat(1000);
    expect(() => Issues.from([issue(slug, { slug }), issue(1, { slug })])).toThrow(/^.{100,250}$/);
  });

  it.each([
    [() => sample.put({}), 'the record {} has no id'],
    [() => sample.update(1, () => undefined), "update's change returned nothing"],
    [() => Issues.from([one, undefined]), 'entry 1: the record undefined has no id'],
    [() => sample.putAll([one, issue(new Map())]), 'entry 1: in the id: cannot order the key'],
    [() => sample.put(issue(4, { owner: Symbol() })), 'in the index byOwner: cannot order the key'],
    [
      () => Issues.from([one, issue(4, { due: String })]),
      'entry 1: in the index byDue: cannot order',
    ],
    [
      () => sample.put(issue(4, { labels: [String] })),
      'in the index byLabel: cannot order the key',
    ],
    [() => sample.put(issue(4, { labels: 'bug' })), 'in the index byLabel: groupEach needs a list'],
    [() => sample.put(issue(4, { labels: 5 })), 'in the index byLabel: groupEach needs a list'],
    [() => sample.update(1, () => issue(4)), "update cannot change a record's id"],
    [() => sample.update(9, one), "update's change is not a function"],
    [() => sample.forEach(), 'the callback is not a function'],
    [() => sample.putAll(one), 'the source is not iterable'],
    [() => sample.batch(), 'batch needs { put, delete }'],
    [() => sample.batch([one]), 'the option 0 is not put or delete'],
    [() => sample.batch({ delete: '12' }), 'delete needs a list of ids'],
  ])('refuses bad input %#', (action, message) => {
    expectError(action, TypeError, `${NAME}: ${message}`);
  });

  it('ignores the deletion of what cannot be an id', () => {
    expect(sample.delete(Symbol()).batch({ delete: [Symbol(), undefined] })).toBe(sample);
    expect(patch(sample, [{ type: 'removed', key: Symbol() }])).toBe(sample);
  });

  it.each(['unique', 'group', 'sorted'])('names a %s index whose comp answers nonsense', (kind) => {
    const context = ById[kind]('odd', (each) => each.slug, { comp: (a, b) => a > b });
    expectError(
      () => context.from([one, two]),
      TypeError,
      `${NAME}: entry 1: in the index odd: cannot order the key 'slug-2'`,
    );
  });

  it('names the ids if their comp answers nonsense', () => {
    const context = ImmutableIndexedMap.createContext({ id: (each) => each.id, comp: () => NaN });
    expectError(() => context.from([one, two]), TypeError, `${NAME}: entry 1: in the id: cannot`);
    expectError(() => context.from([one]).put(two), TypeError, `${NAME}: in the id: cannot`);
  });

  it.each(['unique', 'group'])('refuses a %s index whose comp never answers 0', (kind) => {
    const context = ById[kind]('a$&b', (each) => each, {
      comp: (a, b) => (a.due > b.due ? 1 : -1),
    });
    expectError(
      () => context.empty().put(one),
      TypeError,
      `${NAME}: in the index a$&b: comp must answer 0`,
    );
  });

  it("passes on another collection's refusal from the user's functions as it is", () => {
    const refuse = () => SortedMap.empty().set(Symbol(), 1);
    for (const context of [
      ImmutableIndexedMap.createContext({ id: refuse }),
      ById.group('by', refuse),
      ById.sorted('where', String, { where: refuse }),
    ])
      expectError(() => context.from([one]), TypeError, /^SortedMap: cannot order/);
  });

  it('shows the new form of an equal key, where no other record has it', () => {
    const options = { comp: Comp.stringCaseInsensitiveComp() };
    const { indexes } = ById.unique('unique', (each) => each.name, options)
      .group('group', (each) => each.name, options)
      .groupEach('each', (each) => [each.name], options)
      .from([{ id: 1, name: 'ada' }])
      .put({ id: 1, name: 'Ada' });
    expect(Object.values(indexes).map((index) => index.minKey())).toEqual(['Ada', 'Ada', 'Ada']);
  });

  it('lets go of a replaced record that was its own key', async () => {
    const comp = (a, b) => a.due - b.due;
    let map = ById.sorted('all', (each) => each, { comp }).from([issue(1), two]);
    const refs = [new WeakRef(map.get(1))];
    map = map.put(issue(1));
    expect([await countAlive(refs), map.size]).toEqual([0, 2]);
  });

  it('cannot be made by assigning to the indexes', () => {
    for (const map of [sample, Issues.empty()])
      expect(Reflect.set(map.indexes, 'bySlug', 1)).toBe(false);
  });

  it('is not disturbed by another that its functions make meanwhile', () => {
    const next = sample.update(1, (record) => ({ ...record, left: sample.delete(1).size }));
    const reentrant = ById.group('sizes', (record) => sample.put(record).size).from([
      one,
      issue(4),
    ]);
    expect([next.size, next.get(1).left, [...reentrant.indexes.sizes.keys()]]).toEqual([
      3,
      2,
      [3, 4],
    ]);
  });

  it('lets go of a deleted record, even where an index that never had it stays the same', async () => {
    let map = Issues.from([issue(1, { open: false }), two]);
    const refs = [new WeakRef(map.get(1))];
    map = map.delete(1);
    expect([await countAlive(refs), map.size]).toEqual([0, 1]);
  });
});

describe('two maps', () => {
  const edited = { ...two, owner: 'cy' };
  const next = sample.batch({ put: [edited, issue(4)], delete: [1] });
  const CHANGES = [
    { type: 'removed', key: 1, before: one },
    { type: 'changed', key: 2, before: two, after: edited },
    { type: 'added', key: 4, after: issue(4) },
  ];

  it('have a diff by id, which patch applies after JSON', () => {
    expect(sample.diff(next).toArray()).toStrictEqual(CHANGES);
    const replica = patch(sample, viaJSON(sample.diff(next)));
    const sameText = (a, b) => JSON.stringify(a) === JSON.stringify(b);
    expect([replica.equals(next), replica.equals(next, sameText)]).toEqual([false, true]);
    expect([replica.diff(next, sameText).count(), replica.indexes.byOwner.has('cy')]).toEqual([
      0,
      true,
    ]);
  });

  it('are patched as one batch, in which the last change of an id wins', () => {
    const swapped = sample.putAll([
      { ...one, slug: two.slug },
      { ...two, slug: one.slug },
    ]);
    expect(patch(sample, sample.diff(swapped)).indexes.bySlug.get(one.slug).id).toBe(2);
    expect(patch(sample, sample.diff(next).concat(next.diff(sample)))).toBe(sample);
  });

  it.each([
    [() => patch(SortedMap.empty(), []), 'patch: it needs a persistent indexed map'],
    [() => patch(sample, [CHANGES[0], { key: 1 }]), `${NAME}: change 1 has no type`],
    [
      () => patch(sample, [{ type: 'added', key: 4 }]),
      `${NAME}: entry 0: the record undefined has no id`,
    ],
    [
      () => patch(sample, [{ ...CHANGES[2], key: 5 }]),
      `${NAME}: entry 0: its key is not its record's id`,
    ],
    [() => sample.diff(sample, 'eq'), `${NAME}: eq is not a function`],
  ])('refuse bad patch or diff %#', (action, message) => {
    expectError(action, TypeError, message);
  });

  it.each([[null], [new Map(sample)], [SortedMap.from(sample)]])(
    'exclude other value %#',
    (other) => {
      expect(sample.equals(other)).toBe(false);
      expectError(() => sample.diff(other), TypeError, `${NAME}: diff needs another persistent`);
    },
  );

  it('differ under toEqual and deepStrictEqual if their records do', () => {
    expect(sample.put(edited)).not.toEqual(sample);
    assert.notDeepStrictEqual(sample.put(edited), sample);
  });

  it('compare across copies of the package', () => {
    jest.resetModules();
    const other = jest.requireActual('../src/index.js');
    const theirs = other.ImmutableIndexedMap.createContext({ id: (each) => each.id }).from(
      next.values(),
    );
    expect([next.equals(theirs), sample.diff(theirs).toArray()]).toEqual([true, CHANGES]);
    expect(other.patch(sample, CHANGES).indexes.byOwner.has('cy')).toBe(true);
  });
});

describe('JSON', () => {
  it('loads the stored fixture, and writes it the same', () => {
    const map = Issues.fromJSON(fixture(NAME));
    expect([viaJSON(map), map.indexes.byLabel.get('bug').size]).toEqual([fixture(NAME), 1]);
  });

  it("loads a mutable IndexedMap's", () => {
    const mutable = new IndexedMap([three, one, two], { id: (each) => each.id });
    expect(Issues.fromJSON(mutable.toJSON()).equals(sample)).toBe(true);
  });

  it.each([[null], [{ dataType: 'IndexedMap' }], [{ dataType: 'SortedMap', value: [] }]])(
    'refuses %j',
    (json) => {
      expectError(() => Issues.fromJSON(json), TypeError, `${NAME}: the JSON is not`);
    },
  );
});
