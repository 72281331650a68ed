import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { reachableFrom, withoutComments } from './shrink.js';

export const PACKAGES = readdirSync(join(import.meta.dirname, '../../packages'));

/** The `package.json` that makes a folder of an ES module package CommonJS. */
export const COMMONJS_MANIFEST = '{ "type": "commonjs", "sideEffects": false }\n';

const { config } = ts.readConfigFile(
  join(import.meta.dirname, 'tsconfig.base.json'),
  ts.sys.readFile,
);

export const BASE_OPTIONS = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.').options;

/**
 * Compiles every package as one program, from the root. It leaves the types to `typecheck`, since
 * checking them takes most of the time. The JavaScript has no comments, and a declaration file is
 * written only if a package's entry point leads to it.
 *
 * @param {(file: string, text: string) => void} write Gets each output, such as
 * `core/src/index.js`.
 * @param {ts.CompilerOptions} [options]
 */
export function compilePackages(write, options) {
  const rootDir = resolve('packages');
  const entryPointOf = (/** @type {string} */ folder) => join(rootDir, folder, 'src/index.ts');
  const program = ts.createProgram(PACKAGES.map(entryPointOf), {
    ...BASE_OPTIONS,
    ...options,
    paths: { '@relmap/*': [entryPointOf('*')] },
    noCheck: true,
    noEmit: false,
  });
  /** @type {Map<string, string>} */
  const declarations = new Map();
  const { diagnostics } = program.emit(undefined, (path, text) => {
    const file = path.slice(rootDir.length + 1);
    if (file.endsWith('.d.ts')) declarations.set(file, text);
    else write(file, withoutComments(text));
  });
  for (const folder of PACKAGES) {
    for (const [file, text] of reachableFrom(declarations, `${folder}/src/index.d.ts`))
      write(file, text);
  }
  const problems = [
    ...program.getOptionsDiagnostics(),
    ...program.getSyntacticDiagnostics(),
    ...diagnostics,
  ];
  if (problems.length > 0) {
    console.error(ts.formatDiagnostics(problems, ts.createCompilerHost({})));
    process.exit(1);
  }
}
