// Subclasses each class that came with this release, with the names that anyone might choose.
import { ConflictError, IndexedMap } from '@relmap/indexed-map';
import { inOrder, TreeMap, TreeSet, type KeyRange } from '@relmap/tree-map';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the compiler demands it of a mixin
type Class = abstract new (...args: any[]) => object;

function ordinary<Base extends Class>(parent: Base) {
  abstract class Ordinary extends parent {
    options = 'mine';
    settings = 'mine';
    store = 'mine';
    state = 'mine';
    tree = 'mine';
    table = 'mine';
    root = 'mine';
    records = 'mine';
    indexes = 'mine';
    read(): string {
      return 'mine';
    }
    write(): string {
      return 'mine';
    }
    load(): string {
      return 'mine';
    }
    notify(): string {
      return 'mine';
    }
  }
  return Ordinary;
}

class Prices extends ordinary(TreeMap)<number, number> {
  #reads = 0;
  get reads(): number {
    return this.#reads;
  }
  override set(price: number, amount: number): this {
    return super.set(Math.round(price), amount);
  }
  override floor<O = undefined>(price: number, otherwise?: O | (() => O)): [number, number] | O {
    this.#reads++;
    return super.floor(price, otherwise);
  }
  total(range: KeyRange<number>): number {
    return [...this.values(range)].reduce((sum, amount) => sum + amount, 0);
  }
}
// The constructor and `getOrInsert` go through the overridden `set`.
const prices = new Prices([
  [1.2, 10],
  [2.7, 20],
]);
prices.getOrInsert(5, 30);
check(
  [[...prices.keys()], prices.floor(4), prices.reads, prices.total({ gte: 3 })],
  [[1, 3, 5], [3, 20], 1, 50],
);
check(
  [prices.popMin(), prices.deleteRange({ gt: 3 }), prices.clone().size, prices.tree],
  [[1, 10], 1, 1, 'mine'],
);

class Names extends ordinary(TreeSet)<string> {
  override add(name: string): this {
    return super.add(name.trim());
  }
}
const names = new Names([' bo', 'ada '], { comp: (a, b) => b.localeCompare(a) });
check(
  [[...names], [...names.union(new Names(['cy']))], names.popMax(), names.read()],
  [['bo', 'ada'], ['cy', 'bo', 'ada'], 'ada', 'mine'],
);

interface User {
  id: number;
  email: string;
  age: number;
}

class Users extends ordinary(IndexedMap)<number, User> {
  readonly byEmail = this.unique((user) => user.email);
  readonly #byAge = this.group((user) => user.age, { keys: inOrder() });
  readonly history: number[] = [];
  constructor(users: User[]) {
    super(users, { id: (user) => user.id });
  }
  override put(user: User): this {
    this.history.push(user.id);
    return super.put(user);
  }
  youngest(): number | undefined {
    return this.#byAge.min()?.[0];
  }
}
// Neither the constructor nor `putAll` calls `put`.
const users = new Users([{ id: 1, email: 'ada', age: 36 }]);
users.put({ id: 2, email: 'bo', age: 20 }).putAll([{ id: 3, email: 'cy', age: 50 }]);
check(
  [users.history, users.youngest(), users.byEmail.get('cy')?.id, users.delete(2), users.youngest()],
  [[2], 20, 3, true, 36],
);
check([users.records, users.indexes, users.write()], ['mine', 'mine', 'mine']);

class Taken extends ConflictError<string> {
  readonly status = 409;
}
const taken = new Taken('It is taken.', 'email', 'ada', 'first', 'second');
check(
  [taken.message, taken.name, taken.holder, taken.record, taken.status],
  ['It is taken.', 'ConflictError', 'first', 'second', 409],
);

done();
