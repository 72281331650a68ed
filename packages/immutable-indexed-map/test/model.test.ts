// Random histories, against indexes that are rebuilt from scratch for each version.
import { expectEqual, KEY_STYLES, tripwire, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { Comp, ConflictError, ImmutableIndexedMap, patch } from '../src/index.js';

const id = fc.nat(11);
const maybe = (limit) => fc.option(fc.nat(limit), { nil: undefined });
const fields = fc.record({
  id,
  slug: maybe(25),
  owner: maybe(2),
  labels: fc.option(fc.array(maybe(3), { maxLength: 4 })),
  due: maybe(3),
  open: fc.boolean(),
});
const several = fc.array(fields, { maxLength: 5 });

/** The numbers under which each index has a record. */
const KEYS_IN = {
  bySlug: (record) => [record.slug],
  byOwner: (record) => [record.owner],
  byLabel: (record) => record.labels ?? [],
  byDue: (record) => (record.open ? [record.due] : []),
  columns: (record) => (record.open ? [record.owner] : []),
  lanes: (record) => record.labels ?? [],
};

const GROUPS = ['byOwner', 'byLabel', 'columns', 'lanes'];
const SORTED_GROUPS = ['columns', 'lanes'];

function contextOf({ stored }, wrap = (action) => action, comp = undefined) {
  const key = (n) => (n === undefined ? n : stored(n));
  const reading = (name) => wrap((record) => key(record[name]));
  const labelsOf = wrap(({ labels }) => labels?.map(key));
  const where = wrap((record) => record.open);
  const sortComp = Comp.missingLast(comp ?? Comp.defaultComp());
  return ImmutableIndexedMap.createContext({ id: reading('id'), comp })
    .unique('bySlug', reading('slug'), { comp })
    .group('byOwner', reading('owner'), { comp })
    .groupEach('byLabel', labelsOf, { comp })
    .sorted('byDue', reading('due'), { comp, where })
    .sortedGroup('columns', reading('owner'), reading('due'), { comp, sortComp, where })
    .sortedGroupEach('lanes', labelsOf, reading('due'), { comp, sortComp });
}

/** The `[key, record]` pairs of an index, by key, then by any sort key, and then by id. */
function rebuild(model, name) {
  const sortKeyOf = ([, { due = 9 }]) => (SORTED_GROUPS.includes(name) ? due : 0);
  return [...model.values()]
    .flatMap((record) => Array.from(new Set(KEYS_IN[name](record)), (key) => [key, record]))
    .filter(([key]) => key !== undefined)
    .sort((a, b) => a[0] - b[0] || sortKeyOf(a) - sortKeyOf(b) || a[1].id - b[1].id);
}

const areSame = (a, b) =>
  a.length === b.length && a.every(([key, record], at) => key === b[at][0] && record === b[at][1]);

function check({ real, model }, { idOf, wanted }) {
  const { bySlug, byOwner, byLabel, byDue, columns, lanes } = real.indexes;
  const ofGroups = (groups) =>
    [...groups].flatMap(([key, group]) => {
      expectEqual(group.isEmpty, false);
      expectEqual(
        Array.from(group.keys(), idOf),
        Array.from(group.values(), ({ id }) => id),
      );
      return Array.from(group.values(), (record) => [idOf(key), record]);
    });
  const ofSortedGroups = (groups) =>
    [...groups].flatMap(([key, list]) => {
      expectEqual(list.size > 0, true);
      for (const [id, record] of [...model].slice(0, 12))
        expectEqual([id, list.findIndex(record)], [id, [...list].indexOf(record)]);
      return Array.from(list, (record) => [idOf(key), record]);
    });
  const actual = {
    columns: ofSortedGroups(columns),
    lanes: ofSortedGroups(lanes),
    bySlug: Array.from(bySlug, ([key, record]) => [idOf(key), record]),
    byOwner: ofGroups(byOwner),
    byLabel: ofGroups(byLabel),
    byDue: Array.from(byDue, (record) => [record.due, record]),
  };
  for (const name in actual)
    expectEqual([name, areSame(actual[name], rebuild(model, name))], [name, true]);

  const entries = [...model].sort(([a], [b]) => a - b);
  expectEqual(
    areSame(
      Array.from(real, ([id, record]) => [idOf(id), record]),
      entries,
    ),
    true,
  );
  for (let id = 0; id < 12; id++) {
    expectEqual([real.get(wanted(id)), real.has(wanted(id))], [model.get(id), model.has(id)]);
    expectEqual(
      byDue.findIndex({ id }),
      actual.byDue.findIndex(([, record]) => record.id === id),
    );
  }
}

function checkIdentities(before, after, { wanted }) {
  const changed = [...new Set([...before.model.keys(), ...after.model.keys()])].filter(
    (id) => before.model.get(id) !== after.model.get(id),
  );
  expectEqual(before.real === after.real, changed.length === 0);
  const changes = before.real.diff(after.real).toArray();
  expectEqual(changes.length, changed.length);
  expectEqual(patch(before.real, changes).equals(after.real), true);

  for (const name in KEYS_IN) {
    const pairs = [before, after].map(({ model }) => rebuild(model, name));
    const [was, now] = [before, after].map(({ real }) => real.indexes[name]);
    expectEqual([name, was === now], [name, areSame(...pairs)]);
    if (!GROUPS.includes(name)) continue;
    for (let key = 0; key < 4; key++) {
      const members = pairs.map((all) => all.filter((pair) => pair[0] === key));
      expectEqual(was.get(wanted(key)) === now.get(wanted(key)), areSame(...members));
    }
  }
}

/** Each gives the call to make, the records that it puts and the ids that it deletes. */
const COMMANDS = {
  put: ({ record }) => [(map) => map.put(record), [record]],
  putAll: ({ records }) => [(map) => map.putAll(records), records],
  putAgain: (_, model) => [(map) => map.putAll(map.values()), [...model.values()]],
  delete: ({ record }, _, { wanted }) => [(map) => map.delete(wanted(record.id)), [], [record.id]],
  batch: ({ records, ids }, _, { stored }) => [
    (map) => map.batch({ put: records, delete: ids.map(stored) }),
    records,
    ids,
  ],
  update({ record, field }, model, { wanted }) {
    const edited = { ...model.get(record.id), [field]: record[field] };
    return [
      (map) => map.update(wanted(record.id), () => edited),
      model.has(record.id) ? [edited] : [],
    ];
  },
  rotateSlugs(_, model) {
    const records = [...model.values()]
      .slice(0, 3)
      .map((record, at, all) => ({ ...record, slug: all.at(at - 1).slug }));
    return [(map) => map.putAll(records), records];
  },
};

const stepsOf = (maxLength) =>
  fc.array(
    fc.record({
      command: fc.constantFrom('goBack', ...Object.keys(COMMANDS)),
      record: fields,
      records: several,
      ids: fc.array(id, { maxLength: 3 }),
      field: fc.constantFrom('slug', 'owner', 'labels', 'due', 'open', 'other'),
    }),
    { maxLength, size: 'max' },
  );

/** `attempt(action, version)` makes each call. Returns how many conflicts there were. */
function runHistory(context, style, steps, attempt, start = []) {
  const model = new Map(start.map((record) => [record.id, record]));
  const versions = [{ real: context.from(start), model }];
  let conflicts = 0;
  for (const step of steps) {
    const before = versions.at(-1);
    if (step.command === 'goBack') {
      versions.push(versions[versions.length >> 1]);
      continue;
    }
    const [call, put, deleted = []] = COMMANDS[step.command](step, before.model, style);
    const model = new Map(before.model);
    for (const id of deleted) model.delete(id);
    for (const record of put) model.set(record.id, record);

    const slugs = rebuild(model, 'bySlug').map(([slug]) => slug);
    if (new Set(slugs).size < slugs.length) {
      expect(() => call(before.real)).toThrow(ConflictError);
      conflicts++;
    } else {
      versions.push({ real: attempt(() => call(before.real), before), model });
      checkIdentities(before, versions.at(-1), style);
    }
  }
  for (const version of versions) check(version, style);
  return conflicts;
}

const DATES = {
  name: 'Dates',
  stored: (n) => new Date(n),
  wanted: (n) => new Date(n),
  idOf: Number,
};

it.each([...KEY_STYLES, DATES])('matches rebuilt indexes in every version, with $name', (style) => {
  const context = contextOf(style);
  let conflicts = 0;
  const property = fc.property(stepsOf(40), (steps) => {
    conflicts += runHistory(context, style, steps, (action) => action());
  });
  fc.assert(property, { numRuns: 25 });
  expect(conflicts).toBeGreaterThan(0);
});

it('matches them in trees of several levels too', () => {
  const [, tuples] = KEY_STYLES;
  const start = upTo(1200).map((n) => {
    const [owner, due] = [n % 3, n % 4];
    return { id: n / 100, slug: n / 40 + 0.01, owner, labels: [due], due, open: true };
  });
  const property = fc.property(stepsOf(12), (steps) => {
    runHistory(contextOf(tuples), tuples, steps, (action) => action(), start);
  });
  fc.assert(property, { numRuns: 4 });
});

it("passes on an error from any call of a user's function, and alters no version", () => {
  const [integers] = KEY_STYLES;
  const wire = tripwire();
  const context = contextOf(
    integers,
    wire.wrap,
    wire.wrap((a, b) => a - b),
  );
  const start = wire.wrap(() => undefined);
  let failures = 0;

  function failEverywhere(action, version) {
    let result;
    wire.failEverywhere(
      () => {
        start();
        result = action();
        // The count is past the limit if a call threw and the map ignored that.
        expectEqual(wire.calls <= wire.allowed, true);
      },
      () => (failures++, check(version, integers)),
    );
    return result;
  }

  const property = fc.property(stepsOf(12), (steps) => {
    runHistory(context, integers, steps, failEverywhere);
  });
  fc.assert(property, { numRuns: 12 });
  expect(failures).toBeGreaterThan(500);
});

it('leaves every index right after a record was changed in place and put again, or deleted', () => {
  const [integers] = KEY_STYLES;
  const context = contextOf(integers);
  const edits = fc.array(fc.tuple(fields, fc.boolean()), { maxLength: 20 });
  const property = fc.property(several, edits, (records, edits) => {
    const model = new Map(
      records.map((record) => [record.id, { ...record, slug: -record.id - 1 }]),
    );
    let real = context.from(model.values());
    for (const [edit, isDeleted] of edits) {
      const record = Object.assign(model.get(edit.id) ?? {}, edit, {
        slug: 30 * edit.id + (edit.slug ?? 26),
      });
      real = isDeleted ? real.delete(edit.id) : real.put(record);
      if (isDeleted) model.delete(edit.id);
      else model.set(edit.id, record);
      check({ real, model }, integers);
    }
  });
  fc.assert(property, { numRuns: 40 });
});
