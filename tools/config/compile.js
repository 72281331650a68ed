import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const FORMATS = {
  esm: {},
  cjs: { module: ts.ModuleKind.CommonJS, moduleResolution: ts.ModuleResolutionKind.Node10 },
};

/** @returns {ts.CompilerOptions} */
function sharedOptions() {
  const path = join(import.meta.dirname, 'tsconfig.package.json');
  const { config } = ts.readConfigFile(path, ts.sys.readFile);
  return ts.convertCompilerOptionsFromJson(config.compilerOptions, import.meta.dirname).options;
}

/**
 * Compiles into `dist/esm` and `dist/cjs`, each with its own declarations. It leaves the types to
 * `typecheck`, since checking them takes most of the time.
 *
 * @param {string[]} entryPoints
 * @param {ts.CompilerOptions} options
 */
export function compile(entryPoints, options) {
  rmSync('dist', { recursive: true, force: true });
  for (const [format, formatOptions] of Object.entries(FORMATS)) {
    const program = ts.createProgram(entryPoints, {
      ...sharedOptions(),
      ...formatOptions,
      ...options,
      noCheck: true,
      noEmit: false,
      outDir: join('dist', format),
    });
    const problems = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
    if (problems.length > 0) {
      console.error(ts.formatDiagnostics(problems, ts.createCompilerHost({})));
      process.exit(1);
    }
  }
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
}
