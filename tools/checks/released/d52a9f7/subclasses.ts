// Subclasses each class, with the names that anyone might choose, and overrides built on other methods.
import { ArrayMap } from '@relmap/array-map';
import { BiMap } from '@relmap/bimap';
import { MapDecorator } from '@relmap/core';
import { CountingMap } from '@relmap/counting-map';
import { ArrayCollection, Collection, MultiValueMap, SetCollection } from '@relmap/multivalue-map';
import { OneToManyMap } from '@relmap/one-to-many';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the compiler demands it of a mixin
type Class = abstract new (...args: any[]) => object;

function ordinary<Base extends Class>(base: Base) {
  abstract class Ordinary extends base {
    options = 'mine';
    settings = 'mine';
    store = 'mine';
    stores = 'mine';
    state = 'mine';
    cache = 'mine';
    start(): string {
      return 'mine';
    }
    discard(): string {
      return 'mine';
    }
    createSet(): string {
      return 'mine';
    }
    openSet(): string {
      return 'mine';
    }
    emptyWith(): string {
      return 'mine';
    }
    mapArrays(): string {
      return 'mine';
    }
  }
  return Ordinary;
}

class Queues extends ordinary(ArrayMap)<string, number> {
  override clone(): Queues {
    return new Queues(this.toMap());
  }
}
const queues = new Queues();
queues.push('a', 1);
queues.push('b', 2, 3);
check(
  [queues.clone().toValues(), queues.mapValues(String).filterValues(Boolean).toValues()],
  [
    [1, 2, 3],
    ['1', '2', '3'],
  ],
);
check([queues.options, queues.start()], ['mine', 'mine']);

class Ports extends ordinary(BiMap)<string, number> {
  override stores = 'shops';
}
const ports = new Ports([['http', 80]]).set('ssh', 22);
check([ports.clone().size(), ports.inverse().getByLeft(22), ports.stores], [2, 'ssh', 'shops']);

class Doubling extends ordinary(CountingMap)<string, number> {
  override set(key: string, value: number): this {
    return super.set(key, value * 2);
  }
}
const released: number[] = [];
const doubling = new Doubling(null, { onRelease: (value) => released.push(value) });
doubling.acquire('a', () => 1).release();
check(
  [released, doubling.getOrInsert('b', 2), doubling.clone().size, doubling.store],
  [[2], 4, 1, 'mine'],
);

class Rooms extends ordinary(OneToManyMap)<string, string> {
  entries() {
    return [...this].values();
  }
}
const rooms = new Rooms().setAll('hall', ['ada', 'bo']);
check([[...rooms.entries()].length, rooms.clone().sizeMany(), rooms.count().size], [2, 2, 1]);

class Snapshots extends OneToManyMap<string, string> {
  override [Symbol.iterator]() {
    return this.clone()[Symbol.iterator]();
  }
}
check([...new Snapshots([['hall', 'ada']])], [['hall', 'ada']]);

class Tags extends ordinary(MultiValueMap)<string, number> {
  distinct(key: string): this {
    this.map.set(key, new SetCollection<number>());
    return this;
  }
}
class List extends ordinary(ArrayCollection) {}
class Bag extends ordinary(SetCollection) {}
class Last extends ordinary(Collection)<unknown, unknown[]> {
  constructor() {
    super(Array);
  }
  override setValue(value: unknown): void {
    this._proxyObject[0] = value;
  }
  override getValue(): unknown[] {
    return this._proxyObject.slice();
  }
}
for (const valueType of [ArrayCollection, SetCollection, List, Bag, Last]) {
  const tags = new Tags(null, { valueType }).setAll('a', [1]);
  check([tags.clone().get('a'), tags.inverted().get(1), tags.hasValue('a', 1)], [[1], ['a'], true]);
  check([tags.distinct('b').setAll('b', [1, 1]).count('b'), tags.deleteValue('a', 1)], [1, true]);
}

class Plain extends ordinary(MapDecorator)<string, number> {}
check(new Plain(new Map([['a', 1]])).size, 1);

done();
