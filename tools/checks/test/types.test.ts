// The compiler holds each class to its public type, and names that type in what it tells users.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { compileBothWays } from '../src/consumer.js';
import { ROOT, writeFiles } from '../src/workspace.js';

/** The errors in the file `checked`, once `from` has become `to` in the file `changed`. */
function errorsAfter(checked, changed, from, to) {
  [checked, changed] = [checked, changed].map((path) => join(ROOT, 'packages', path));
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
    paths: { '@relmap/*': [join(ROOT, 'packages/*/src/index.ts')] },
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
    const publicFile = `${folder}/src/${folder.replace('immutable-', '')}.ts`;
    expect(errorsAfter(publicFile, `${folder}/src/${file}`, from, to)).toContain(member);
  },
);

it.each(['core/src/keys/contents.ts', 'core/src/keys/copy.ts', 'order/src/general-order.ts'])(
  '%s fails the type check until it handles a new kind of key',
  (file) => {
    const kinds = ['type Kind =', "type Kind = 'RegExp' |"];
    expect(errorsAfter(file, 'core/src/keys/kind.ts', ...kinds)).toContain('"RegExp"');
  },
);

it('fails the type check for an ordered query that is declared and not written', () => {
  const file = 'order/src/queries.ts';
  expect(errorsAfter(file, file, '  count(range?', '  tally(range?')).toContain('tally');
});

it('names the collection in an error', () => {
  const program =
    "import { HashMap } from '@relmap/hash-map'; export const n: number = HashMap.of(['a', 1]);";
  expect(() => compileBothWays(resolve('temp/errors'), { wrong: program })).toThrow(
    "Type 'NonEmptyHashMap<string, number>' is not assignable",
  );
});

it('marks as deprecated just the calls that compare a persistent set with a map', () => {
  const calls = ['HashSet', 'SortedSet'].flatMap((kind) =>
    ['isSubsetOf', 'isSupersetOf', 'isDisjointFrom'].flatMap((method) =>
      ['new Map()', 'HashMap.of([1, 1])', 'new Map().keys()', 'new Set([1])', 'HashSet.of(1)'].map(
        (other) => `${kind}.of(1).${method}(${other});`,
      ),
    ),
  );
  const imports = `import { HashMap, HashSet } from '@relmap/hash-map'; import { SortedSet } from '@relmap/sorted-map';`;
  const file = resolve('temp/deprecated/app.mts');
  writeFiles(dirname(file), { 'app.mts': [imports, ...calls].join('\n') });
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, strict: true, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const marked = service
    .getSuggestionDiagnostics(file)
    .filter((hint) => hint.reportsDeprecated)
    .map((hint) => calls[hint.file.getLineAndCharacterOfPosition(hint.start).line - 1]);
  expect(service.getSemanticDiagnostics(file)).toEqual([]);
  expect(marked).toEqual(calls.filter((call) => /new Map\(\)\)|HashMap/.test(call)));
});
