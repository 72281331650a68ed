import { runInNewContext } from 'node:vm';
import { FAMILY, kindOf } from '../src/index.js';

it.each([
  ['({ constructor: 1 })', 'Object'],
  ['Object.create(null)', 'Object'],
  ['Object.create(Object.create(null))', 'Object'],
  ['[]', 'Array'],
  ['new Date()', 'Date'],
  ['new (class Renamed extends Date { static UTC = Date.UTC; })()', 'Date'],
  ['new Map()', 'Map'],
  ['new Set()', 'Set'],
  ['new Float32Array()', 'Float32Array'],
  ...[
    'null',
    '1',
    '() => {}',
    '/a/',
    'new WeakMap()',
    'new DataView(new ArrayBuffer(1))',
    'Object.create({})',
    'new (class Matrix extends Float64Array {})()',
    'new (class Deadline extends Date {})()',
    'Object.create(class extends null {}.prototype)',
    '(class {}).prototype',
    'Math',
    'new (class Buffer extends Uint8Array {})()',
    'new (class Cells extends Float32Array { get [Symbol.toStringTag]() { return "Cells"; } })()',
    'new (class Map extends globalThis.Map {})()',
    'new (class Date extends globalThis.Date {})()',
    'new (class Set { get [Symbol.toStringTag]() { return "Set"; } })()',
    'new (class Map {})()',
    'new (class Stack extends Array {})()',
    'new (class Cache extends Map {})()',
  ].map((source) => [source, undefined]),
])('%s is of the kind %p, in any realm', (source, kind) => {
  expect([kindOf(eval(source)), kindOf(runInNewContext(source))]).toEqual([kind, kind]);
});

it('keeps the brand that other versions look for', () => {
  expect(FAMILY).toBe(Symbol.for('relmap.family'));
});

it('knows a Buffer and a persistent collection', () => {
  class Branded {
    [FAMILY] = 'map';
  }
  expect([kindOf(Buffer.from('a')), kindOf(new Branded())]).toEqual(['Uint8Array', 'map']);
});
