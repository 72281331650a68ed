// What only a process of its own can show.
import { run } from '../src/workspace.js';

const node = (flags, program) =>
  run('.', [process.execPath, ...flags, '--input-type=module', '--eval', program], {
    timeout: 100_000,
  });

it.each([
  ['hash-map', 'HashMap', 'HashMap.from(readings((n) => [n % 10, n])).size'],
  ['hash-map', 'HashSet', 'HashSet.from(readings((n) => n % 10)).size'],
  ['sorted-map', 'SortedMap', 'SortedMap.from(readings((n) => [n % 10, n])).size'],
  ['sequenced-map', 'SequencedSet', 'SequencedSet.from(readings((n) => n % 10)).size'],
  ['immutable-bimap', 'BiMap', 'BiMap.from(readings((n) => [n % 10, n % 10])).size'],
  [
    'table',
    'HashTableSortedColumn',
    'HashTableSortedColumn.from(readings((n) => [n % 10, 0, n])).size',
  ],
])('%s loads 2,000,000 readings of 10 keys in a 48 MB heap', (folder, name, load) => {
  const program = `
    import { ${name} } from '@relmap/${folder}';
    function* readings(make) { for (let n = 0; n < 2e6; n++) yield make(n); }
    process.stdout.write(String(${load}));`;
  expect(node(['--max-old-space-size=48'], program)).toBe('10');
});

it('reads keys that are 1,024 levels deep in a tenth of the usual stack', () => {
  const program = `
    import { Hasher } from '@relmap/hasher';
    import { SortedMap } from '@relmap/sorted-map';
    const nest = (wrap) => Array.from({ length: 1023 }).reduce((inner) => wrap(inner), []);
    const wraps = [(inner) => [inner], (inner) => ({ inner }), (inner) => new Set([inner]), (inner) => new Map([[1, inner]])];
    const hashers = [Hasher.defaultHasher(), Hasher.anyShallowHasher(), Hasher.anyFlatHasher()];
    const found = [
      ...hashers.flatMap(({ hash, eq }) => wraps.map((wrap) => hash(nest(wrap)) === hash(nest(wrap)) && eq(nest(wrap), nest(wrap)))),
      ...wraps.slice(0, 2).map((wrap) => SortedMap.of([nest(wrap), true]).get(nest(wrap))),
    ];
    process.stdout.write(String(found.filter(Boolean).length));`;
  expect(node(['--stack-size=100'], program)).toBe('14');
});

it("makes a ResourceMap's failed close an unhandled rejection, and closes the others all the same", () => {
  const program = `
    import { ResourceMap } from '@relmap/resource-map';
    process.on('unhandledRejection', (error) => console.log('unhandled', error));
    const map = new ResourceMap({ open: String, close: (key) => Promise.reject(key) });
    await Promise.all([map.acquire('a'), map.acquire('b')]);
    await map.dispose();`;
  expect(node([], program)).toBe('unhandled a\nunhandled b');
});

it('stays alive for an abandoned open only while a caller waits behind it', () => {
  const program = `
    import { ResourceMap } from '@relmap/resource-map';
    function abandon(abandonMs) {
      const [leaving, results] = [new AbortController(), [new Promise(Boolean), 'leased']];
      const map = new ResourceMap({ open: () => results.shift(), abandonMs });
      map.acquire('k', { signal: leaving.signal }).catch(Boolean);
      leaving.abort();
      return map;
    }
    const leaving = new AbortController();
    abandon(2 ** 30).acquire('k', { signal: leaving.signal }).catch(Boolean);
    leaving.abort();
    console.log((await abandon(20).acquire('k')).value);`;
  expect(node([], program)).toBe('leased');
});

it.each([
  ['indexed-map', 'IndexedMap', 'new IndexedMap([], { id: Number })', 'put(n)', 'delete(n)'],
  ['value-map', 'ValueMap', 'new ValueMap()', 'set(n, n)', 'delete(n)'],
  ['tree-map', 'TreeMap', 'new TreeMap()', 'set(n, n)', 'delete(n)'],
  ['many-to-many', 'ManyToManyMap', 'new ManyToManyMap()', 'add(0, n)', 'delete(0, n)'],
])(
  '%s gives back its memory when 200,000 entries become one',
  (folder, name, create, add, remove) => {
    const program = `
    import { ${name} } from '@relmap/${folder}';
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    const [map, before] = [${create}, used()];
    map.unique?.((n) => -n);
    for (let n = 0; n < 2e5; n++) map.${add};
    for (let n = 0; n < 2e5 - 1; n++) map.${remove};
    console.log(JSON.stringify([used() - before, map.size]));`;
    const [bytes, size] = JSON.parse(node(['--expose-gc'], program));
    expect(size).toBe(1);
    // Compiled code takes some. One array of the former length would take 1.6 MB.
    expect(bytes).toBeLessThan(800_000);
  },
);

it('changes one of a million indexed records in about twice the comparisons of one in a thousand', () => {
  const program = `
    import { ImmutableIndexedMap } from '@relmap/immutable-indexed-map';
    let calls = 0;
    const comp = (a, b) => (calls++, a - b);
    const context = ImmutableIndexedMap.createContext({ id: (record) => record.id, comp })
      .unique('unique', (record) => record.rank, { comp })
      .group('group', (record) => record.half, { comp })
      .sorted('sorted', (record) => record.half, { comp });
    const [small, large] = [1e3, 1e6].map((length) => {
      const map = context.from(Array.from({ length }, (_, id) => ({ id, rank: id, half: id % 2 })));
      calls = 0;
      map.put({ id: 100, rank: 50.5, half: 1 }).delete(7);
      return calls;
    });
    process.stdout.write(String(large / small));`;
  expect(Number(node([], program))).toBeCloseTo(2, 0);
});
