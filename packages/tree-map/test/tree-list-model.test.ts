import { expectEqual, isWithin, rangesOf } from '@relmap/test-kit';
import fc from 'fast-check';
import { Comp, TreeList } from '../src/index.js';
import { checkShape } from './shape.js';

jest.mock('../src/width.js', () => ({ MAX_WIDTH: 4 }));

/** Each `keyFor` sorts as its number does. */
const STYLES = [
  { name: 'numbers', keyFor: (n) => n },
  { name: 'short words', keyFor: (n) => 'abcdef'[n] },
  { name: 'Dates', keyFor: (n) => new Date(n) },
  { name: 'awkward keys', keyFor: (n) => [[], [undefined], [null], [-0], [NaN], [{ n }]][n] },
  { name: 'an inverted order', keyFor: (n) => -n, comp: Comp.invert(Comp.numberComp()) },
  { name: 'a comparator', keyFor: (n) => ({ n, noise: Math.random() }), comp: (a, b) => a.n - b.n },
];

const COMMANDS =
  'add add add add add add delete popMin popMax deleteRange open step step step clone';
const steps = fc.array(
  fc.tuple(fc.constantFrom(...COMMANDS.split(' ')), fc.nat(5), fc.nat(), rangesOf(fc.nat(5))),
  { maxLength: 150, size: 'max' },
);

const inOrder = (a, b) => a.n - b.n || a.arrival - b.arrival;

it.each(STYLES)(
  'behaves as a sorted array, with iterators left open within ties, on $name',
  ({ keyFor, comp }) => {
    fc.assert(
      fc.property(steps, (all) => {
        let list = new TreeList(null, { key: (item) => keyFor(item.n), comp });
        let [model, readers] = [[], []];
        const within = (range) => model.filter(({ n }) => isWithin(range, n, (a, b) => a - b));
        const remove = (items) => (model = model.filter((item) => !items.includes(item)));

        all.forEach(([command, n, choice, range], arrival) => {
          const real = { reversed: range.reversed };
          for (const end of ['gt', 'gte', 'lt', 'lte'])
            if (range[end] !== undefined) real[end] = keyFor(range[end]);
          const item = model[choice % model.length];
          const reader = readers[choice % readers.length];

          if (command === 'add') {
            list.add(model[model.push({ n, arrival }) - 1]);
            model.sort(inOrder);
          } else if (command === 'delete' && item) {
            expectEqual(
              [list.findIndex(item), list.delete({ ...item })],
              [model.indexOf(item), false],
            );
            expectEqual([list.delete(item), list.has(item)], [true, false]);
            remove([item]);
          } else if (command.startsWith('pop')) {
            expectEqual(list[command](), command === 'popMin' ? model.shift() : model.pop());
          } else if (command === 'deleteRange') {
            const gone = within({ gte: n, lte: n });
            expectEqual(list.deleteRange({ gte: keyFor(n), lte: keyFor(n) }), gone.length);
            remove(gone);
          } else if (command === 'open') {
            readers.push({ range, values: list.values(real) });
          } else if (command === 'step' && reader) {
            const { range, last, isDone } = reader;
            const direction = range.reversed ? -1 : 1;
            const ahead = within(range).filter(
              (each) => !last || direction * inOrder(each, last) > 0,
            );
            reader.last = isDone ? undefined : ahead.at(range.reversed ? -1 : 0);
            reader.isDone = !reader.last;
            expectEqual(reader.values.next().value, reader.last);
          } else if (command === 'clone' && n === 0) {
            [list, readers] = [list.clone(), []];
          }
          expectEqual(
            [[...list], list.count(real), list.getAtIndex(-n)],
            [model, within(range).length, model.at(-n)],
          );
        });
        checkShape(list);
      }),
      { numRuns: 30 },
    );
  },
);
