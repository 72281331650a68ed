import { upTo } from '@relmap/test-kit';
import fc from 'fast-check';
import { Eq, Hasher, hashWithSeed, KEY } from '../src/index.js';

const { hash, eq } = Hasher.defaultHasher();
const ANY = ['defaultHasher', 'anyShallowHasher', 'anyFlatHasher', 'anyToStringHasher'];

/** Nodes that all link to each other. `count` is called at each read of a node. */
function clique(size, wrap, count = () => {}) {
  const links = upTo(size).map(() => wrap([]));
  const nodes = links.map((own, id) => ({
    get links() {
      count();
      return own;
    },
    id,
  }));
  for (const own of links) for (const node of nodes) (own.add ?? own.push).call(own, node);
  return nodes;
}

it.each([...ANY, 'objectHasher', 'objectShallowHasher'])('%s ignores hidden properties', (name) => {
  const hasher = Hasher[name]();
  const hidden = () =>
    Object.defineProperties({ x: 1 }, { secret: { value: 1 }, [Symbol('node')]: { value: {} } });
  for (const [a, b] of [
    [hidden(), { x: 1 }],
    [{ inner: hidden() }, { inner: { x: 1 } }],
  ]) {
    expect([hasher.eq(a, b), hasher.eq(b, a), hasher.hash(a)]).toEqual([
      true,
      true,
      hasher.hash(b),
    ]);
  }
});

it("objectEq still reads an instance's hidden state, and takes no hidden property for a shown one", () => {
  const [a, b] = ['a', 'b'].map((message) => Object.assign(new Error(message), { stack: '' }));
  const hiddenX = Object.defineProperty({ y: 1 }, 'x', { value: 1 });
  expect([Eq.objectEq()(a, b), Eq.objectEq()({ x: 1 }, hiddenX), eq({ x: 1 }, hiddenX)]).toEqual([
    false,
    false,
    false,
  ]);
});

describe.each([
  ['Sets', (items) => new Set(items)],
  ['arrays', (items) => items],
])('nodes that all link to each other through %s', (_, wrap) => {
  it.each(ANY)('cost %s a few reads each', (name) => {
    const hasher = Hasher[name]();
    const count = jest.fn();
    const [ours, theirs] = [clique(12, wrap, count), clique(12, wrap, count)];
    expect([hasher.eq(ours[0], theirs[0]), hasher.eq(ours[0], theirs[1])]).toEqual([true, false]);
    expect(hasher.hash(ours[0])).toBe(hasher.hash(theirs[0]));
    expect(count.mock.calls.length).toBeLessThan(1000);
  });
});

it('takes a graph that is wide, though a path through it is longer than the limit on depth', () => {
  const [a, b] = [1, 2].map(() => {
    const nodes = upTo(3000).map((id) => ({ id }));
    nodes.forEach((node, id) => (node.next = nodes[(id + 1) % nodes.length]));
    return nodes;
  });
  expect([eq(a, b), hash(a)]).toEqual([true, hash(b)]);
});

it('tells apart rings that differ only far from where they start', () => {
  const ring = (odd) => {
    const nodes = upTo(100).map((id) => ({ isOdd: id === odd }));
    nodes.forEach((node, id) => (node.next = nodes[(id + 1) % nodes.length]));
    return nodes[0];
  };
  expect([eq(ring(90), ring(90)), eq(ring(90), ring(91))]).toEqual([true, false]);
});

it('counts the primitives near the top of a key that links to its parent', () => {
  const parent = { children: [] };
  parent.children.push(...upTo(200).map((id) => ({ id, parent })));
  expect(new Set(parent.children.map((child) => hash({ of: [child] }))).size).toBe(200);
});

it('takes no string for the object that it spells', () => {
  expect(eq(new Set(['Array ', 1]), new Set([1, []]))).toBe(false);
});

it('finds the first difference of two large keys without reading what they share', () => {
  const read = jest.fn();
  const shared = {
    get part() {
      return read();
    },
  };
  expect([eq({ shared, n: [1] }, { shared, n: [2] }), read.mock.calls]).toEqual([false, []]);
});

it('hashes a large key alike, whether or not its parts are shared', () => {
  const leaf = [1];
  const tree = (make) => upTo(100).map(make);
  expect(hash(tree(() => leaf))).toBe(hash(tree(() => [1])));
});

describe('a KEY method', () => {
  class Point {
    #at;
    constructor(...at) {
      this.#at = at;
    }
    [KEY]() {
      return ['Point', ...this.#at];
    }
  }

  it.each(ANY)('makes an instance stand for its data under %s, at any depth', (name) => {
    const hasher = Hasher[name]();
    const one = { [KEY]: () => ({ [KEY]: () => 1 }) };
    const pairs = [
      [new Point(1, 2), new Point(1, 2)],
      [new Point(1), ['Point', 1]],
      [1, one],
      [[one], [1]],
      [Object.assign([5], one), 1],
    ];
    for (const [a, b] of [...pairs, ...pairs.map((pair) => pair.map((at) => ({ at })))]) {
      expect([hasher.eq(a, b), hasher.eq(b, a), hasher.hash(a)]).toEqual([
        true,
        true,
        hasher.hash(b),
      ]);
    }
    expect(hasher.eq(new Point(1, 2), new Point(2, 1))).toBe(false);
  });

  it('may lead round a cycle', () => {
    const [a, b] = [1, 2].map(() => ({
      [KEY]() {
        return ['Node', this];
      },
    }));
    expect([eq(a, b), hash(a)]).toEqual([true, hash(b)]);
  });
});

it('gives each seed collisions of its own', () => {
  const twins = ['costarring', 'liquid'];
  for (const wrap of [(text) => text, (text) => [text], (text) => ({ inner: new Set([text]) })]) {
    const [a, b] = twins.map(wrap);
    expect([hash(a) === hash(b), hashWithSeed(a, 0) === hash(a)]).toEqual([true, true]);
    expect(hashWithSeed(a, 7)).not.toBe(hashWithSeed(b, 7));
  }
  for (const key of [5, 0.5, 'a', 5n, /a/, [5]]) {
    expect(new Set([0, 1, 2].map((seed) => hashWithSeed(key, seed))).size).toBe(3);
  }
});

it.each([
  ['arrayHasher', (inner) => [{ itemHasher: inner }], (n) => [n]],
  ['streamSourceHasher', (inner) => [{ itemHasher: inner }], (n) => [n]],
  ['objectHasher', (inner) => [{ valueHasher: inner }], (n) => ({ n })],
  ['tupleSymmetric', (inner) => [inner], (n) => [n, n]],
  ['createValueOfHasher', (inner) => [Number, inner], Object],
])("%s keeps its inner hasher's this, and every bit of its hashes", (name, args, wrap) => {
  const inner = {
    tolerance: 0.01,
    isValid: () => true,
    hash: (n) => n,
    eq(a, b) {
      return Math.abs(a - b) < this.tolerance;
    },
  };
  const hasher = Hasher[name](...args(inner));
  expect(hasher.eq(wrap(0.5), wrap(0.5))).toBe(true);
  expect(hasher.hash(wrap(0.25))).not.toBe(hasher.hash(wrap(0.5)));
});

it.each(['arrayHasher', 'streamSourceHasher', 'objectHasher'])(
  '%s refuses unknown options',
  (name) => {
    expect(() => Hasher[name](Hasher.stringHasher())).toThrow('Hasher: the option isValid is not ');
  },
);

it('writes the text of anything that has JSON as JSON.stringify does', () => {
  const values = fc.anything({
    withBoxedValues: true,
    withDate: true,
    withSparseArray: true,
    withMap: true,
  });
  fc.assert(
    fc.property(values, (value) => {
      expect(Eq.anyToStringEq()([value], JSON.stringify([value]))).toBe(true);
    }),
  );
});

describe('distinct keys get distinct hashes', () => {
  class Token {
    #secret;
    secret = () => this.#secret;
  }
  class Blank {
    get id() {
      return 1;
    }
  }
  const MAKERS = {
    'symbols with one description': () => Symbol('id'),
    instances: () => new Token(),
    Maps: (n) => new Map([[1, n]]),
  };
  // These have one text, which is all that the flat hasher reads.
  const HOLDERS = {
    'objects that hold a symbol': () => ({ id: Symbol('id') }),
    'arrays of an instance with no fields': () => [new Blank()],
    'arrays of a function': () => [() => 1],
    'objects that hold a Set': (n) => ({ ids: new Set([n]) }),
    'Dates within a second': (n) => new Date(n),
  };

  it.each(
    ['defaultHasher', 'anyFlatHasher', 'anyShallowHasher'].flatMap((name) =>
      Object.entries({ ...MAKERS, ...(name !== 'anyFlatHasher' && HOLDERS) }).map((maker) => [
        name,
        ...maker,
      ]),
    ),
  )('under %s, if they are %s', (name, _kind, make) => {
    const { hash } = Hasher[name]();
    const keys = Array.from({ length: 1000 }, (_, n) => make(n));
    expect(new Set(keys.map(hash)).size).toBeGreaterThan(990);
    expect(keys.map(hash)).toEqual(keys.map(hash));
  });

  it('bar symbols, where the engine takes none as a weak key', () => {
    const refusing = jest.spyOn(globalThis, 'WeakSet').mockImplementation(() => {
      throw new TypeError('Invalid value used in weak set');
    });
    jest.resetModules();
    const { hash } = jest.requireActual('../src/index.js').Hasher.defaultHasher();
    refusing.mockRestore();
    expect(hash(Symbol('id'))).toBe(hash(Symbol('id')));
  });
});

it('takes two instances of a typed array class with a tag of its own as two keys', () => {
  class Vector extends Float32Array {
    get [Symbol.toStringTag]() {
      return 'Vector';
    }
  }
  expect(Eq.defaultEq()(new Vector([1]), new Vector([2]))).toBe(false);
});

it('does not take a class for a boxed number by its tag', () => {
  const phone = Object.create({ [Symbol.toStringTag]: 'PhoneNumber', valueOf: () => 1 });
  expect(Eq.anyToStringEq()([Object.assign(phone, { area: 47 })], [{ area: 47 }])).toBe(true);
});

it('gives one flat hash to keys with one text, whatever that leaves out', () => {
  const { hash } = Hasher.anyFlatHasher();
  const makers = [
    () => ({ id: 1, onClick: () => 1 }),
    () => [{ toJSON: () => ({ id: 1, greet: () => 1 }) }],
    (n) => [{ online: new Set([n]) }],
    (n) => new Date(n),
  ];
  expect(makers.map((make) => hash(make(1)))).toEqual(makers.map((make) => hash(make(2))));
});
