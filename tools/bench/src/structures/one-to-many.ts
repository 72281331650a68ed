import { OneToManyMap } from '@relmap/one-to-many';
import type { Key } from '../data.js';
import { candidate, type Candidate, type Structure } from '../structure.js';
import { sumEach } from './loops.js';

class Native {
  byOne = new Map<Key, Set<Key>>();
  byMany = new Map<Key, Key>();

  set(one: Key, many: Key): void {
    const former = this.byMany.get(many);
    if (former === one) return;
    if (former !== undefined) this.disown(former, many);
    this.byMany.set(many, one);
    const manys = this.byOne.get(one);
    if (manys) manys.add(many);
    else this.byOne.set(one, new Set<Key>().add(many));
  }

  getByOne(one: Key): ReadonlySet<Key> | undefined {
    return this.byOne.get(one);
  }

  getByMany(many: Key): Key | undefined {
    return this.byMany.get(many);
  }

  deleteByMany(many: Key): boolean {
    const one = this.byMany.get(many);
    if (one === undefined) return false;
    this.disown(one, many);
    return this.byMany.delete(many);
  }

  forEach(visit: (many: Key, one: Key) => void): void {
    for (const [one, manys] of this.byOne) for (const many of manys) visit(many, one);
  }

  getOneToMany(): ReadonlyMap<Key, ReadonlySet<Key>> {
    return this.byOne;
  }

  private disown(one: Key, many: Key): void {
    const manys = this.byOne.get(one) as Set<Key>;
    manys.delete(many);
    if (manys.size === 0) this.byOne.delete(one);
  }
}

function relation(create: () => Native | OneToManyMap<Key, Key>): Candidate {
  return candidate({
    build: {
      'assign, reassign'({ keys, groups, order }) {
        const map = create();
        for (let index = 0; index < keys.length; index++) map.set(groups[index], keys[index]);
        for (let at = 0; at < order.length; at++) map.set(groups[at], keys[order[at]]);
        return map;
      },
    },
    use: {
      'look up': (map, data) =>
        sumEach(data, (key) => map.getByOne(map.getByMany(key) as Key)?.size),
      remove: (map, data) => sumEach(data, (key) => map.deleteByMany(key)),
      iterate(map) {
        let count = 0;
        map.forEach((many, one) => {
          if (typeof many === typeof one) count++;
        });
        return count;
      },
    },
    contents: (map) => Array.from(map.getOneToMany(), ([one, manys]) => [one, [...manys]]),
  });
}

export const oneToMany: Structure = {
  name: 'OneToManyMap',
  mutable: true,
  candidates: {
    relmap: relation(() => new OneToManyMap<Key, Key>()),
    native: relation(() => new Native()),
  },
};
