// Stored data keeps opening: the text that a release wrote, through the real libraries.
import { HashMap } from '@relmap/hash-map';
import { createReviver, forDevalue, forSuperjson } from '@relmap/json';
import { ValueMap } from '@relmap/value-map';
import * as devalue from 'devalue';
import { SuperJSON } from 'superjson';
import { describe, expect, it } from 'vitest';
import { COLLECTIONS, opened } from './collections.js';
import stored from './fixtures/89d02b3.json';
import indexedMap from './fixtures/indexed-map.json';
import treeMap from './fixtures/tree-map.json';
import { AWKWARD_PAIRS, parentPointers, PLAIN_PAIRS } from './stored-samples.js';

const TEXTS = { ...stored.collections, ...treeMap.collections, ...indexedMap.collections };

/** A hashed collection may come back in another order. */
const inAnyOrder = (collection) => new Set(opened(collection).value);

describe.each(COLLECTIONS)('$name', ({ name, Kind, from }) => {
  const isPersistent = 'empty' in Kind;
  const texts = TEXTS[name === 'BiMap' && isPersistent ? 'persistent BiMap' : name];
  const kinds = { HashMap, [name]: Kind };
  const superjson = new SuperJSON();
  superjson.registerCustom(forSuperjson(kinds), 'relmap');
  const { reducers, revivers } = forDevalue(kinds);

  it.each([
    ['json', PLAIN_PAIRS, (text) => JSON.parse(text, createReviver(kinds)), JSON.stringify],
    [
      'devalue',
      AWKWARD_PAIRS,
      (text) => devalue.parse(text, revivers),
      (map) => devalue.stringify(map, reducers),
    ],
    [
      'superjson',
      AWKWARD_PAIRS,
      (text) => superjson.parse(text),
      (map) => superjson.stringify(map),
    ],
  ])('loads whole from %s, and is written the same', (format, all, parse, stringify) => {
    const original = from(all);
    const loaded = parse(texts[format]);
    expect(loaded.constructor).toBe(original.constructor);
    expect(inAnyOrder(loaded)).toStrictEqual(inAnyOrder(original));
    if (!name.includes('Hash') && texts !== TEXTS['persistent BiMap']) {
      expect(stringify(original)).toBe(texts[format]);
    }
  });
});

it('loads parent pointers from devalue, and writes them the same', () => {
  const { reducers, revivers } = forDevalue({ ValueMap });
  const parent = devalue.parse(stored.parentPointers, revivers);
  expect(['a', 'b'].map((name) => parent.children.get([name]).parent === parent)).toEqual([
    true,
    true,
  ]);
  expect(devalue.stringify(parentPointers(), reducers)).toBe(stored.parentPointers);
});

it('loads what was handed on to superjson', () => {
  const superjson = new SuperJSON();
  superjson.registerCustom(forSuperjson({ HashMap }, superjson), 'relmap');
  expect(superjson.parse(stored.handedToSuperjson).get(1)).toEqual(/a/g);
});
