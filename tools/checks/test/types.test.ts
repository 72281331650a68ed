// The compiler holds each class to its public type, and names that type in what it tells users.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { compileBothWays } from '../src/consumer.js';
import { ROOT } from '../src/workspace.js';

/** The errors in `publicFile`, once `from` has become `to` in the `file` that implements it. */
function errorsAfter(folder, publicFile, file, from, to) {
  const [checked, changed] = [publicFile, file].map((name) =>
    join(ROOT, 'packages', folder, 'src', name),
  );
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => {
    const text = readFileSync(path, 'utf8');
    return resolve(path) === changed ? text.replace(from, to) : text;
  };
  const program = ts.createProgram([checked], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(checked));
  return errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n')).join('\n');
}

it.each([
  ['table', 'persistent-table.ts', /\btranspose\(/g, 'flip(', 'transpose'],
  ['sorted-map', 'persistent-sorted-map.ts', 'streamSliceIndex(', 'other(', 'streamSliceIndex'],
  [
    'immutable-bimap',
    'persistent-bimap.ts',
    'hasValue(value: V)',
    'hasValue(value: K)',
    'hasValue',
  ],
  ['hash-map', 'persistent-hash-map.ts', "typeTag: 'HashMap'", 'typeTag: string', 'typeTag'],
  ['stream', 'lazy-stream.ts', 'count(): number', 'count(): unknown', 'count'],
])(
  '%s fails the type check when %s departs from the public type',
  (folder, file, from, to, member) => {
    const publicFile = `${folder.replace('immutable-', '')}.ts`;
    expect(errorsAfter(folder, publicFile, file, from, to)).toContain(member);
  },
);

it('names the collection in an error', () => {
  const program =
    "import { HashMap } from '@relmap/hash-map'; export const n: number = HashMap.of(['a', 1]);";
  expect(() => compileBothWays(resolve('temp/errors'), { wrong: program })).toThrow(
    "Type 'NonEmptyHashMap<string, number>' is not assignable",
  );
});
