// `npm test` measures the coverage. Turbo runs it first, or takes its result from the cache.
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { PACKAGES, ROOT } from '../src/workspace.js';

const summary = JSON.parse(readFileSync(join(ROOT, 'coverage/coverage-summary.json'), 'utf8'));

it.each(PACKAGES)('the tests of %s cover 95%% of its branches', (folder) => {
  const files = Object.keys(summary).filter((file) =>
    file.includes(['', 'packages', folder, 'src', ''].join(sep)),
  );
  const sumOf = (name) => files.reduce((sum, file) => sum + summary[file].branches[name], 0);
  expect(sumOf('covered') / sumOf('total')).toBeGreaterThanOrEqual(0.95);
});
