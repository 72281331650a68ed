import { HashMap as Esfx } from '@esfx/collections-hashmap';
import { ValueMap } from '@relmap/value-map';
import ManyKeysMap from 'many-keys-map';
import { once, type Data, type Key } from '../data.js';
import { candidate, type Candidate, type Structure } from '../structure.js';
import { sumEach } from './loops.js';
import { fnv } from './shapes.js';

type Place = [country: Key, name: Key];

interface Places {
  set(key: Place, value: number): unknown;
  get(key: Place): number | undefined;
  values(): Iterable<number>;
}

const heldPlaces = once(({ keys, groups }) =>
  keys.map((name, index): Place => [groups[index], name]),
);

function places(create: () => Places): Candidate {
  function fill({ keys, groups }: Data): Places {
    const map = create();
    for (let index = 0; index < keys.length; index++) map.set([groups[index], keys[index]], index);
    return map;
  }
  return candidate({
    build: { fill },
    use: {
      'look up': (map, data) => sumEach(data, (name, _value, country) => map.get([country, name])),
    },
    heaps: {
      heap: fill,
      'heap, keys held elsewhere'(data) {
        const map = create();
        heldPlaces(data).forEach((place, index) => map.set(place, index));
        return map;
      },
    },
    contents: (map) => map.values(),
  });
}

class Stringified {
  private readonly map = new Map<string, number>();

  set(key: Place, value: number): void {
    this.map.set(JSON.stringify(key), value);
  }

  get(key: Place): number | undefined {
    return this.map.get(JSON.stringify(key));
  }

  values(): Iterable<number> {
    return this.map.values();
  }
}

class Nested {
  private readonly countries = new Map<Key, Map<Key, number>>();

  set(key: Place, value: number): void {
    const names = this.countries.get(key[0]);
    if (names) names.set(key[1], value);
    else this.countries.set(key[0], new Map<Key, number>().set(key[1], value));
  }

  get(key: Place): number | undefined {
    return this.countries.get(key[0])?.get(key[1]);
  }

  values(): Iterable<number> {
    return [...this.countries.values()].flatMap((names) => [...names.values()]);
  }
}

const equaler = {
  hash: (key: Place): number => fnv(key[1] as string, fnv(key[0] as string)),
  equals: (a: Place, b: Place): boolean => a[0] === b[0] && a[1] === b[1],
};

export const valueMap: Structure = {
  name: 'ValueMap',
  mutable: true,
  source: 'cities',
  warmUps: ['ValueMap'],
  candidates: {
    relmap: places(() => new ValueMap<Place, number>()),
    native: places(() => new Nested()),
    'JSON.stringify': places(() => new Stringified()),
    'many-keys-map': places(() => new ManyKeysMap<Place, number>()),
    esfx: places(() => new Esfx<Place, number>(equaler)),
  },
};
