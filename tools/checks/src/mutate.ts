// Mutation testing: `npm run mutate`, or `npm run mutate -- bimap` for one package.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installTools, PACKAGES, ROOT, run, writeFiles } from './workspace.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' } },
});
const chosen = positionals.length > 0 ? positionals : PACKAGES;
const unknown = chosen.find((name) => !PACKAGES.includes(name));
if (unknown)
  throw new Error(`There is no package ${unknown}. Choose from: ${PACKAGES.join(', ')}.`);

const tools = installTools('stryker', {
  '@stryker-mutator/core': '9.6.1',
  '@stryker-mutator/jest-runner': '9.6.1',
});

/** Each mutant that survives runs all of its tests, so `--quick` leaves out the slower ones. */
const SLOW_MS = 200;

interface JestReport {
  testResults: { assertionResults: { fullName: string; duration: number }[] }[];
}

function slowTestsIn(folder: string): string[] {
  const report = run(folder, ['pnpm', 'exec', 'jest', '--json', '--runInBand']);
  return (JSON.parse(report) as JestReport).testResults
    .flatMap((file) => file.assertionResults)
    .filter(({ duration }) => duration > SLOW_MS)
    .map(({ fullName }) => fullName);
}

for (const name of chosen) {
  console.log(`\n@relmap/${name}`);
  const folder = join(ROOT, 'packages', name);
  writeFiles(folder, {
    'temp/stryker.json': {
      plugins: [
        join(tools, '@stryker-mutator/jest-runner/dist/src/index.js'),
        join(ROOT, 'tools/config/stryker-member-names.js'),
      ],
      ignorers: ['member-names'],
      testRunner: 'jest',
      jest: {
        config: {
          // Stryker cannot find Jest's own from where it is installed.
          testEnvironment: join(
            ROOT,
            'tools/config/node_modules/jest-environment-node/build/index.js',
          ),
          testEnvironmentOptions: { slowTests: options.quick ? slowTestsIn(folder) : [] },
          testRunner: join(ROOT, 'tools/config/jest-circus-bail.cjs'),
        },
      },
      timeoutMS: 3000,
      timeoutFactor: 1.5,
      concurrency: availableParallelism(),
      mutate: ['src/**/*.ts', '!src/deprecated/**'],
      ignorePatterns: ['dist', 'temp'],
      reporters: ['clear-text', 'progress-append-only', 'json'],
      clearTextReporter: { reportTests: false, logTests: false },
      jsonReporter: { fileName: 'temp/mutation.json' },
      // A second run tries only the mutants that a change may have affected.
      incremental: true,
      incrementalFile: 'temp/stryker-incremental.json',
      thresholds: { high: 90, low: 80, break: null },
    },
  });
  run(folder, [join(tools, '.bin/stryker'), 'run', 'temp/stryker.json'], { stdio: 'inherit' });
}
