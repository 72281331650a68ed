// Finding an item of a TreeList among many with the same key.
import { expectEqual, reactive, upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { ListTree } from '../src/list-tree.js';
import { TreeList } from '../src/index.js';

const key = (job) => job.priority;
const jobsOf = (count) => upTo(count).map((id) => ({ id, priority: id % 3 }));

afterEach(() => jest.restoreAllMocks());

it.each(['has', 'findIndex', 'delete'])(
  'does about as much for each %s in a list that is ten times as long',
  (method) => {
    const [few, many] = [1_000, 10_000].map((size) => {
      const jobs = jobsOf(size);
      let steps = 0;
      const list = new TreeList(jobs, { key, comp: (a, b) => (steps++, a - b) });
      // No public method shows how many items a search reads.
      const reads = jest.spyOn(ListTree.prototype, 'valueAt').mockClear();
      steps = 0;
      for (let id = size - 1; id > 0; id -= 2) expectEqual(list[method](jobs[id]) > 0, true);
      return (steps + reads.mock.calls.length) / size;
    });
    expect(many).toBeLessThan(1.5 * few);
  },
);

it.each([
  ['alone', (list) => list],
  ['behind Vue', reactive],
])('finds the earliest of an item as a scan does, while the list changes, %s', (_, wrap) => {
  const jobs = jobsOf(120).map((job) => ({ ...job, priority: job.id % 2 }));
  const commands = {
    add: (list, model, job) => (
      list.add(job),
      model.splice(model.findLastIndex((each) => key(each) <= key(job)) + 1, 0, job)
    ),
    delete(list, model, job) {
      expectEqual(list.delete(job), model.includes(job));
      if (model.includes(job)) model.splice(model.indexOf(job), 1);
    },
    popMin: (list, model) => (list.popMin(), model.shift()),
    popMax: (list, model) => (list.popMax(), model.pop()),
    refill(list, model, job) {
      if (job.id % 2) list.clear();
      else list.deleteRange({ gte: 0 });
      for (const each of model) list.add(each);
    },
  };
  const step = fc.tuple(
    fc.constantFrom('add', 'add', ...Object.keys(commands)),
    fc.constantFrom(...jobs),
  );
  const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
    const model = jobs.slice(0, 100).sort((a, b) => key(a) - key(b));
    const list = wrap(new TreeList(model, { key }));
    for (const [command, job] of steps) {
      commands[command](list, model, job);
      expectEqual(list.findIndex(wrap(job)), model.indexOf(job));
    }
    expectEqual(
      jobs.map((job) => list.findIndex(job)),
      jobs.map((job) => model.indexOf(job)),
    );
  });
  fc.assert(property, { numRuns: 20 });
});

it('finds an item that was added again under another key', () => {
  const jobs = jobsOf(300);
  const list = new TreeList(jobs, { key });
  const job = Object.assign(jobs[297], { priority: 2 });
  expect([list.has(job), list.add(job).findIndex(job)]).toEqual([false, 300]);
});

it.each([
  ['a > b ? 1 : -1', (a, b) => (a.priority > b.priority ? 1 : -1)],
  ['a < b ? -1 : 1', (a, b) => (a.priority < b.priority ? -1 : 1)],
])('keeps ties in the order of arrival, and finds each, under %s', (_, comp) => {
  const jobs = jobsOf(1000);
  const list = new TreeList(jobs, { comp });
  expectEqual(
    [...list],
    jobs.toSorted((a, b) => key(a) - key(b)),
  );
  expect([jobs.every((job) => list.delete(job)), list.size]).toEqual([true, 0]);
});
