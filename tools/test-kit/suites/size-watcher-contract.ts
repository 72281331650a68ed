import { effect, reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { expectEqual } from './helpers.js';

/**
 * A synchronous watcher of a relation's size runs inside each change, and may change the relation
 * itself. `add`, `removals` and `pairsOf` are as in `badKeyContract`.
 */
export function sizeWatcherContract(
  Relation,
  { add, removals, pairsOf, sizeOf, watcherOnlyRemoves },
) {
  const shrinking = [...removals, (map) => map.clear()];
  const pair = fc.tuple(fc.constantFrom(...'abc'), fc.constantFrom(...'xyz'));
  const change = fc.tuple(fc.constantFrom(add, add, ...shrinking), pair);
  const innerChange = watcherOnlyRemoves ? fc.tuple(fc.constantFrom(...shrinking), pair) : change;

  it('has the right size, and two sides that agree, after a watcher of its size changed it', () => {
    let interruptions = 0;
    const property = fc.property(
      fc.array(pair),
      change,
      fc.array(fc.array(innerChange, { maxLength: 3 }), { minLength: 1, maxLength: 3 }),
      (pairs, [outer, outerPair], inner) => {
        const map = reactive(new Relation(pairs));
        const pending = [...inner];
        let seenSize = sizeOf(map);
        function scheduler() {
          if (sizeOf(map) === seenSize || pending.length === 0) return;
          seenSize = sizeOf(map);
          interruptions++;
          for (const [action, actionPair] of pending.pop()) action(map, ...actionPair);
        }
        effect(() => sizeOf(map), { scheduler });
        outer(map, ...outerPair);
        const [oneSide, otherSide] = pairsOf(map).map((side) => side.map(String).sort());
        expectEqual([sizeOf(map), otherSide], [oneSide.length, oneSide]);
      },
    );
    fc.assert(property, { numRuns: 1000 });
    expect(interruptions).toBeGreaterThan(300);
  });
}
