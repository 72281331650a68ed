import { ManyToManyMap } from '@relmap/many-to-many';
import type { Key } from '../data.js';
import { candidate, type Candidate, type Structure } from '../structure.js';
import { sumEach } from './loops.js';

type Side = Map<Key, Set<Key>>;

function link(side: Side, item: Key, partner: Key): boolean {
  const partners = side.get(item);
  if (!partners) return !!side.set(item, new Set<Key>().add(partner));
  return partners.size < partners.add(partner).size;
}

function unlink(side: Side, item: Key, partner: Key): boolean {
  const partners = side.get(item);
  if (!partners?.delete(partner)) return false;
  if (partners.size === 0) side.delete(item);
  return true;
}

class Native {
  size = 0;
  private readonly byLeft: Side = new Map();
  private readonly byRight: Side = new Map();

  add(left: Key, right: Key): void {
    if (link(this.byLeft, left, right) && link(this.byRight, right, left)) this.size++;
  }

  has(left: Key, right: Key): boolean {
    return this.byLeft.get(left)?.has(right) ?? false;
  }

  delete(left: Key, right: Key): boolean {
    return unlink(this.byLeft, left, right) && unlink(this.byRight, right, left) && this.size-- > 0;
  }

  forEach(visit: (right: Key, left: Key) => void): void {
    for (const [left, rights] of this.byLeft) for (const right of rights) visit(right, left);
  }

  getRightToLeft(): ReadonlyMap<Key, ReadonlySet<Key>> {
    return this.byRight;
  }
}

/** Each word's group is paired with one of 10,000 numbers, so both sides have many partners. */
const rightOf = (index: number): number => index % 10_000;

function relation(create: () => Native | ManyToManyMap<Key, Key>): Candidate {
  return candidate({
    build: {
      add({ groups }) {
        const map = create();
        for (let index = 0; index < groups.length; index++) map.add(groups[index], rightOf(index));
        return map;
      },
    },
    use: {
      'look up': (map, data) =>
        sumEach(data, (_key, index, group) => map.has(group, rightOf(index))),
      remove: (map, data) =>
        sumEach(data, (_key, index, group) => map.delete(group, rightOf(index))),
      iterate(map) {
        let sum = 0;
        map.forEach((right) => {
          sum = (sum + (right as number)) | 0;
        });
        return sum;
      },
    },
    contents: (map) => Array.from(map.getRightToLeft(), ([right, lefts]) => [right, [...lefts]]),
  });
}

export const manyToMany: Structure = {
  name: 'ManyToManyMap',
  mutable: true,
  candidates: {
    relmap: relation(() => new ManyToManyMap<Key, Key>()),
    native: relation(() => new Native()),
  },
};
