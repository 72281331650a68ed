// Stored data keeps opening: the text that a release wrote, through the real libraries.
import { HashMap } from '@relmap/hash-map';
import { createReplacer, createReviver, forDevalue, forSuperjson } from '@relmap/json';
import { TreeList } from '@relmap/tree-map';
import { ValueMap, ValueSet } from '@relmap/value-map';
import * as devalue from 'devalue';
import { SuperJSON } from 'superjson';
import { describe, expect, it } from 'vitest';
import { COLLECTIONS, opened } from './collections.js';
import latest from './fixtures/5134219.json';
import version2 from './fixtures/827e8c0.json';
import version1 from './fixtures/89d02b3.json';
import persistentTexts from './fixtures/persistent-records.json';
import sequencedTexts from './fixtures/sequenced.json';
import treeListTexts from './fixtures/tree-list.json';
import {
  AWKWARD_PAIRS,
  LARGE_ITEMS,
  parentPointers,
  PLAIN_PAIRS,
  underOwnName,
  withCyclicKeys,
  withCyclicValue,
} from './stored-samples.js';

/** A hashed collection may come back in another order. */
const inAnyOrder = (collection) => new Set(opened(collection).value);

/** Each format, with the pairs that were stored in it and how it is read and written. */
function formatsFor(kinds) {
  const superjson = new SuperJSON();
  superjson.registerCustom(forSuperjson(kinds), 'relmap');
  const { reducers, revivers } = forDevalue(kinds);
  return [
    {
      format: 'json',
      pairs: PLAIN_PAIRS,
      parse: (text) => JSON.parse(text, createReviver(kinds)),
      stringify: (map) => JSON.stringify(map, 'Own' in kinds ? createReplacer(kinds) : undefined),
    },
    {
      format: 'devalue',
      pairs: AWKWARD_PAIRS,
      parse: (text) => devalue.parse(text, revivers),
      stringify: (map) => devalue.stringify(map, reducers),
    },
    {
      format: 'superjson',
      pairs: AWKWARD_PAIRS,
      parse: (text) => superjson.parse(text),
      stringify: (map) => superjson.stringify(map),
    },
  ];
}

describe.each(COLLECTIONS)('$name', ({ name, Kind, from }) => {
  const title = name === 'BiMap' && 'empty' in Kind ? 'persistent BiMap' : name;
  const isHashed = name.includes('Hash') || title === 'persistent BiMap';
  const kinds = { HashMap, [name]: Kind };
  const ownKinds = underOwnName(Kind, from(PLAIN_PAIRS));
  // A release has no text for a collection that came after it.
  const fixtures = [
    ['89d02b3', version1.collections[title], kinds],
    ['827e8c0', version2.collections[title], kinds],
    ['827e8c0, under its own name', version2.named[title], ownKinds],
    ['5134219', latest.collections[title], kinds],
    ['5134219, under its own name', latest.named[title], ownKinds],
    ['its first release', sequencedTexts[title], kinds],
  ].filter(([, texts]) => texts);

  describe.each(fixtures)('written by %s', (_, texts, kinds) => {
    it.each(formatsFor(kinds))(
      'loads whole from $format, and is written the same',
      ({ format, pairs, parse, stringify }) => {
        const original = from(pairs);
        const loaded = parse(texts[format]);
        expect(loaded.constructor).toBe(original.constructor);
        expect(inAnyOrder(loaded)).toStrictEqual(inAnyOrder(original));
        if (!isHashed) expect(stringify(original)).toBe(texts[format]);
      },
    );
  });

  const cycles = [version2, latest].flatMap(({ cyclicValues }) => cyclicValues[title] ?? []);

  it.each(cycles)('loads a cycle from devalue, and writes it the same (%#)', (text) => {
    const { reducers, revivers } = forDevalue(kinds);
    const loaded = devalue.parse(text, revivers);
    const parts = loaded.toJSON().value.flat(Infinity);
    expect(parts.find((part) => part.label === 'holder').owner).toBe(loaded);
    expect(parts).toHaveLength(withCyclicValue(from).toJSON().value.flat(Infinity).length);
    if (!isHashed) expect(devalue.stringify(withCyclicValue(from), reducers)).toBe(text);
  });
});

it.each(formatsFor({ HashMap, TreeList }))(
  'loads a TreeList whole from $format, ties in their order, and writes it the same',
  ({ format, pairs, parse, stringify }) => {
    const original = new TreeList(pairs.map(([key]) => key));
    expect([parse(treeListTexts[format]), stringify(original)]).toStrictEqual([
      original,
      treeListTexts[format],
    ]);
  },
);

describe.each(COLLECTIONS.filter(({ name }) => name in persistentTexts))(
  '$name',
  ({ name, Kind, from }) => {
    it.each(formatsFor({ HashMap, [name]: Kind }))(
      'loads whole from $format, and is written the same',
      ({ format, pairs, parse, stringify }) => {
        const [original, text] = [from(pairs), persistentTexts[name][format]];
        expect(parse(text).context).toBe(original.context);
        expect(inAnyOrder(parse(text))).toStrictEqual(inAnyOrder(original));
        if (name !== 'HashSet') expect(stringify(original)).toBe(text);
      },
    );
  },
);

it('loads parent pointers from devalue, and writes them the same', () => {
  const { reducers, revivers } = forDevalue({ ValueMap });
  const parent = devalue.parse(version1.parentPointers, revivers);
  expect(['a', 'b'].map((name) => parent.children.get([name]).parent === parent)).toEqual([
    true,
    true,
  ]);
  expect(devalue.stringify(parentPointers(), reducers)).toBe(version1.parentPointers);
});

it('loads keys that lead back to their own set, and writes them the same', () => {
  const { reducers, revivers } = forDevalue({ ValueSet });
  const [ada, bo] = devalue.parse(version2.cyclicKeys, revivers);
  expect([ada.friends.has(bo), bo.friends.has(ada), bo.friends.has(bo)]).toEqual([
    true,
    true,
    true,
  ]);
  expect([ada.friends.size, bo.friends.size]).toEqual([1, 2]);
  const users = withCyclicKeys(() => new ValueSet());
  expect(devalue.stringify(users, reducers)).toBe(version2.cyclicKeys);
});

it('loads large keys that were written with the header of a cycle', () => {
  const loaded = devalue.parse(version2.largeKeys, forDevalue({ ValueSet }).revivers);
  expect([...loaded]).toEqual(LARGE_ITEMS);
  expect(loaded.has(structuredClone(LARGE_ITEMS[0]))).toBe(true);
});

it('loads what was handed on to superjson', () => {
  const superjson = new SuperJSON();
  superjson.registerCustom(forSuperjson({ HashMap }, superjson), 'relmap');
  expect(superjson.parse(version1.handedToSuperjson).get(1)).toEqual(/a/g);
});
