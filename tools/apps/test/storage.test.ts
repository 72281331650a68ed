import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { HashMap } from '@relmap/hash-map';
import { createReviver, forDevalue, forSuperjson } from '@relmap/json';
import { ValueMap } from '@relmap/value-map';
import * as devalue from 'devalue';
import { SuperJSON } from 'superjson';
import { describe, expect, it } from 'vitest';
import { COLLECTIONS, opened } from './collections.js';

const AWKWARD = [new Date(1), new Date(2), 5n, undefined, null, NaN];
const pairs = AWKWARD.map((key, index) => [key, AWKWARD.at(-1 - index)]);

/** Decodes with the CommonJS copies of the packages, and sends back what it made of the text. */
const WORKER = `
  const { parentPort, workerData: { text, name, from } } = require('node:worker_threads');
  const kinds = { ...require('@relmap/hash-map'), ...require('@relmap/value-map'), [name]: require(from)[name] };
  const { reducers, revivers } = require('@relmap/json').forDevalue({ HashMap: kinds.HashMap, ValueMap: kinds.ValueMap, [name]: kinds[name] });
  import('devalue').then(({ parse, stringify }) => {
    const received = parse(text, revivers);
    parentPort.postMessage(stringify(received.set('seen', received.size), reducers));
  });`;

function packageOf({ name, Kind }) {
  if (name === 'BiMap') return 'empty' in Kind ? 'immutable-bimap' : 'bimap';
  const odd = {
    MultiValueMap: 'multivalue-map',
    OneToManyMap: 'one-to-many',
    ManyToManyMap: 'many-to-many',
    ValueSet: 'value-map',
    TreeList: 'tree-map',
    TreeSet: 'tree-map',
    HashSet: 'hash-map',
    SequencedSet: 'sequenced-map',
    SortedSet: 'sorted-map',
  };
  return (
    odd[name] ?? (name.includes('Table') ? 'table' : name.replace('Map', '-map').toLowerCase())
  );
}

describe.each(COLLECTIONS)('$name', (collection) => {
  const { name, Kind, from } = collection;
  const kinds = { HashMap, ValueMap, [name]: Kind };
  const nested = (entries) =>
    new ValueMap([['outer', from([...entries, ['inner', HashMap.from(entries)]])]]);
  const original = nested(pairs);

  it('comes back nested through a reviver', () => {
    const plain = nested([['a', 1]]);
    expect(opened(JSON.parse(JSON.stringify(plain), createReviver(kinds)))).toEqual(opened(plain));
  });

  it('comes back whole through devalue', () => {
    const { reducers, revivers } = forDevalue(kinds);
    expect(opened(devalue.parse(devalue.stringify(original, reducers), revivers))).toStrictEqual(
      opened(original),
    );
  });

  it('comes back whole through superjson', () => {
    const superjson = new SuperJSON();
    superjson.registerCustom(forSuperjson(kinds), 'relmap');
    expect(opened(superjson.parse(superjson.stringify([original])))).toStrictEqual(
      opened([original]),
    );
  });

  // The worker cannot be sent the function that an IndexedMap needs.
  if (!name.endsWith('IndexedMap'))
    it('goes to a worker thread and back', async () => {
      const { reducers, revivers } = forDevalue(kinds);
      const workerData = {
        text: devalue.stringify(original, reducers),
        name,
        from: `@relmap/${packageOf(collection)}`,
      };
      const [answer] = await once(
        new Worker(WORKER, { eval: true, workerData, execArgv: [] }),
        'message',
      );
      expect(opened(devalue.parse(answer, revivers))).toStrictEqual(
        opened(original.clone().set('seen', 1)),
      );
    });
});

it('lets superjson write the types that only it knows', () => {
  const superjson = new SuperJSON();
  superjson.registerCustom(forSuperjson({ HashMap }, superjson), 'relmap');
  expect(superjson.parse(superjson.stringify(HashMap.of([1, /a/g]))).get(1)).toEqual(/a/g);
});
