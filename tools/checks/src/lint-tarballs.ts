// Prints, as JSON, what publint and attw find wrong with each tarball among the arguments.
import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';

const problems: Record<string, unknown[]> = {};
for (const path of process.argv.slice(2)) {
  const bytes = new Uint8Array(readFileSync(path));
  const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
  const analysis = await checkPackage(createPackageFromTarballData(bytes));
  problems[path] = [...messages, ...(analysis.types ? analysis.problems : ['It has no types.'])];
}
console.log(JSON.stringify(problems));
