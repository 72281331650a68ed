import { expectError, forAwkwardKeys } from '@relmap/test-kit';
import { Comp, SortedMap } from '../src/index.js';

it('places two awkward keys as the default order does', () => {
  const { compare, isComparable } = Comp.defaultComp();
  forAwkwardKeys((a, b) => {
    if (!isComparable(a) || !isComparable(b)) return true;
    const order = compare(a, b);
    const map = SortedMap.of([b, 'b']);
    return (
      map.hasKey(a) === (order === 0) &&
      !map.lower(a) === order <= 0 &&
      map.set(a, 'a').minValue() === (order > 0 ? 'b' : 'a')
    );
  });
});

it('names the cause wherever it refuses a key', () => {
  const [map, key] = [SortedMap.of([1, 1]), new Map()];
  for (const use of [
    () => map.set(key, 1),
    () => SortedMap.of([key, 1]),
    () => map.slice({ end: key }),
    () => map.slice({ lt: key }),
    () => map.rank(key),
    () => map.toBuilder().rank(key),
  ])
    expectError(use, TypeError, /^SortedMap: .*a Map has no default order/);
});
