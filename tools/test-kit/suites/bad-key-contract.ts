import fc from 'fast-check';
import { expectEqual } from './helpers.js';

const LETTERS = [...'abcdwxyz'];

/**
 * An empty tree takes `null`, since it compares nothing. From then on the comparator throws in some
 * searches for it, and not in others. `pairsOf` gives a relation's pairs as each of its sides has
 * them.
 */
export function badKeyContract(Relation, inOrder, { options, add, removals, pairsOf }) {
  const store = inOrder({ comp: (a, b) => a.localeCompare(b) });
  const snapshot = (map) => pairsOf(map).map((pairs) => pairs.map(String).sort());

  describe.each([0, 1])('with a key on side %p that the comparator cannot handle', (badSide) => {
    const keyOn = (side) =>
      fc.constantFrom(...LETTERS, ...(side === badSide ? [null, null, null] : []));
    const step = fc.tuple(fc.nat(removals.length * 4), keyOn(0), keyOn(1));
    const start = () => {
      const map = new Relation(null, { [options[badSide]]: store });
      return badSide === 0 ? add(map, null, 'a') : add(map, 'a', null);
    };

    it('is left as it was by a change that throws, and can be cleared', () => {
      let failedRemovals = 0;
      const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
        const map = start();
        for (const [choice, left, right] of steps) {
          const before = snapshot(map);
          try {
            (removals[choice] ?? add)(map, left, right);
          } catch {
            if (choice < removals.length) failedRemovals++;
            expectEqual(snapshot(map), before);
          }
          const [oneSide, otherSide] = snapshot(map);
          expectEqual(oneSide, otherSide);
        }
        map.clear();
        expectEqual(snapshot(map), [[], []]);
      });
      fc.assert(property, { numRuns: 200 });
      expect(failedRemovals).toBeGreaterThan(0);
    });
  });
}
