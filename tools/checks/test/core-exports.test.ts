// A minor release of `core` moves every package, so its public exports are fixed. Put new shared code in
// the lowest package that needs it, and tag it `@internal`.
import { join } from 'node:path';
import ts from 'typescript';
import { readReleased } from '../src/consumer.js';
import { ROOT } from '../src/workspace.js';

it('core declares exactly the exports that it had in 827e8c0', () => {
  const entryPoint = join(ROOT, 'packages/core/dist/esm/index.d.ts');
  const program = ts.createProgram([entryPoint], {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entryPoint)),
  );
  const { core } = JSON.parse(readReleased('827e8c0/exports.json'));
  expect(exported.map(({ name }) => name).sort()).toEqual(core.exports.split(' '));
});
