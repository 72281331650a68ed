// What the built packages export, in their declarations and at run time.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { PACKAGES, ROOT } from './workspace.js';

/** For each package, the declaration behind each name that it declares. */
export function declaredExports(): Record<string, Map<string, ts.Symbol>> {
  const entryPointOf = (folder: string): string =>
    join(ROOT, 'packages', folder, 'dist/cjs/index.d.ts');
  const program = ts.createProgram(PACKAGES.map(entryPointOf), {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function exportsOf(folder: string): Map<string, ts.Symbol> {
    const file = program.getSourceFile(entryPointOf(folder)) as ts.SourceFile;
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(file) as ts.Symbol);
    return new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)]));
  }

  return Object.fromEntries(PACKAGES.map((folder) => [folder, exportsOf(folder)]));
}

/** The lines of a package's committed list of its run-time exports. */
export function listedExports(folder: string): string[] {
  const text = readFileSync(join(ROOT, 'packages', folder, `etc/${folder}.exports.txt`), 'utf8');
  return text.split('\n').filter(Boolean);
}

/**
 * The names in backticks in the notes that take a package out of a caret range: its pending
 * `changesets`, and the entries that earlier changesets left in its `changelog`.
 */
export function namesInBreakingNotes(
  { name, version }: { name: string; version: string },
  changesets: string[],
  changelog: string,
): string[] {
  const breaks = (from: string): string => (from.startsWith('0.') ? '(major|minor)' : 'major');
  const bump = new RegExp(`^['"]${name}['"]: ${breaks(version)}$`, 'm');
  const released = changelog.split(/^## /m).flatMap((release) => {
    const heading = new RegExp(`^${breaks(release)} changes`, 'i');
    return release.split(/^### /m).filter((section) => heading.test(section));
  });
  const notes = [...changesets.filter((text) => bump.test(text)), ...released];
  return Array.from(notes.join().matchAll(/`(\w+)`/g), ([, quoted]) => quoted);
}
