import { effect, reactive } from '@relmap/test-kit';
import { ManyToManyMap } from '../src/index.js';

it('keeps both sides alike if a watcher replaces the pairs of a left during a delete', () => {
  const map = reactive(new ManyToManyMap([['a', 'x']]));
  let isArmed = true;
  effect(() => map.size, {
    scheduler() {
      if (!isArmed) return;
      isArmed = false;
      map.deleteByLeft('a');
      map.add('a', 'y');
    },
  });
  map.delete('a', 'x');
  expect([[...map.getByLeft('a')], [...map.getByRight('y')]]).toEqual([['y'], ['a']]);
});
