import fc from 'fast-check';
import { expectEqual, expectError, upTo } from './helpers.js';

const KEY = Symbol.for('relmap.key');

class Version {
  constructor(public n) {}
  [KEY]() {
    return this.n;
  }
}

const DATES = { make: (n) => new Date(n), read: Number, edit: (key, n) => key.setTime(n) };
const BOXES = { make: (n) => ({ n }), read: ({ n }) => n, edit: (key, n) => (key.n = n) };
const STYLES = [
  { name: 'a Date', ...DATES },
  { name: "a Date under the user's comp", ...DATES, comp: (a, b) => a - b },
  { name: 'a plain object', ...BOXES },
  { name: "an object under the user's comp", ...BOXES, comp: (a, b) => a.n - b.n },
  { name: 'an object with a KEY method', ...BOXES, make: (n) => new Version(n) },
  {
    name: 'a tuple with a Date',
    make: (n) => ['longer than a sort prefix', new Date(n)],
    read: ([, date]) => Number(date),
    edit: ([, date], n) => date.setTime(n),
  },
];

const SIZE = 40;

/**
 * What an index does after a program has changed a record's key in place. `create(kind, by, comp,
 * records)` gives an object with `put(record)`, `delete(id)`, `batch(changes)`, `ids()` and
 * `index()`. An index that `isOrdered` also takes a `comp`.
 */
export function changedKeyContract(
  name,
  create,
  {
    isOrdered = true,
    kinds = ['unique', 'group', 'groupEach', ...(isOrdered ? ['sorted'] : [])],
  } = {},
) {
  describe.each(kinds)(`${name}, in a %s index,`, (kind) => {
    const by = kind === 'groupEach' ? (record) => [record.key] : (record) => record.key;
    const isGroup = kind.startsWith('group');
    const recordsIn = (held) => (isGroup ? [...(held?.values() ?? [])] : [held]);

    /** Every record is listed once, in order, and its key leads to it. */
    function expectRight(map, records, { read }) {
      const index = map.index();
      const listed = [...index.values()].flatMap(recordsIn);
      const sorted = (list) => list.toSorted((a, b) => read(a.key) - read(b.key) || a.id - b.id);
      const idsOf = (list) => list.map(({ id }) => id);
      expectEqual(idsOf(sorted(listed)), idsOf(sorted(records)));
      expectEqual(map.ids(), idsOf(records));
      const keysOf = (list) => list.map(({ key }) => read(key));
      if (isOrdered) expectEqual(keysOf(listed), keysOf(sorted(records)));
      for (const { id, key } of records) {
        const found =
          kind === 'sorted' ? index.values({ gte: key, lte: key }) : recordsIn(index.get(key));
        expectEqual([id, [...found].some((record) => record?.id === id)], [id, true]);
      }
    }

    describe.each(STYLES.filter(({ comp }) => isOrdered || !comp))(
      'after $name is edited',
      (style) => {
        const { make, read, edit, comp } = style;

        /** The keys are even, and the edited one becomes odd: nearby, far away or at either end. */
        function forEachEdit(check) {
          const shifts = fc.constantFrom(-99, -21, -3, -1, 1, 3, 21, 99);
          const property = fc.property(
            fc.nat(SIZE - 1),
            shifts,
            fc.boolean(),
            (id, shift, flag) => {
              const records = upTo(SIZE).map((id) => ({ id, key: make(2 * id) }));
              const map = create(kind, by, comp, records);
              edit(records[id].key, read(records[id].key) + shift);
              check(map, records, id, flag);
            },
          );
          fc.assert(property, { numRuns: 25 });
        }

        function tryPut(map, record) {
          try {
            map.put(record);
            return true;
          } catch (error) {
            expect(String(error)).toMatch(/^TypeError: .*a key was changed in place/);
            return false;
          }
        }

        it('makes a put right, or refuses it and changes nothing', () => {
          forEachEdit((map, records, id, isCopied) => {
            const listed = () =>
              [...map.index().values()].flatMap(recordsIn).map((each) => each.id);
            const before = listed();
            if (tryPut(map, isCopied ? { ...records[id] } : records[id]))
              expectRight(map, records, style);
            else expectEqual(listed(), before);
          });
        });

        it('deletes the record from the index, and takes it back', () => {
          forEachEdit((map, records, id, isPutFirst) => {
            if (isPutFirst) tryPut(map, records[id]);
            map.delete(id);
            expectRight(map, records.toSpliced(id, 1), style);
            map.put(records[id]);
            expectRight(map, records, style);
          });
        });

        it('deletes it in a batch that puts another, whatever else has been edited', () => {
          const records = upTo(SIZE).map((id) => ({ id, key: make(2 * id) }));
          const map = create(kind, by, comp, records);
          const [{ key }, added] = [records[20], { id: SIZE, key: make(-1) }];
          edit(records[10].key, 99);
          records[20].key = records[21].key;
          map.batch({ put: [added], delete: [10] });
          records[20].key = key;
          expectRight(map, [...records.toSpliced(10, 1), added], style);
        });

        if (!isGroup) return;

        it('leaves the rest of a group where it was, when the record that started it is deleted', () => {
          const records = upTo(SIZE).map((id) => ({ id, key: make(id - (id % 2)) }));
          const map = create(kind, by, comp, records);
          edit(records[10].key, 99);
          map.delete(10);
          expectRight(map, records.toSpliced(10, 1), style);
        });
      },
    );

    if (isOrdered) {
      it('refuses a put after its comp has changed its mind, and still deletes', () => {
        let sign = 1;
        const records = upTo(9).map((id) => ({ id, key: id }));
        const map = create(kind, by, (a, b) => sign * (a - b), records);
        sign = -1;
        expectError(() => map.put({ id: 1, key: 20 }), TypeError, 'or comp is inconsistent');
        map.delete(1);
        expectRight(map, records.toSpliced(1, 1), { read: (key) => -key });
      });
    }

    if (!isGroup) return;

    it.each(STYLES.filter(({ comp, read }) => !comp || (isOrdered && read === Number)))(
      'does not move a whole group with $name of one record',
      (style) => {
        const records = upTo(2).map((id) => ({ id, key: style.make(5) }));
        const map = create(kind, by, style.comp, records);
        style.edit(records[0].key, 9);
        try {
          map.put(records[0]);
        } catch {
          map.delete(0);
          map.put(records[0]);
        }
        expectRight(map, records, style);
      },
    );
  });
}
