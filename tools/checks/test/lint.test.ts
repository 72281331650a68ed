import { join } from 'node:path';
import { ROOT, run } from '../src/workspace.js';

it('refuses to spread or destructure what is no array in a package', () => {
  const input = `const set = new Set([1]);
    export const spread = [...set];
    export const most = Math.max(...set);
    export const [first] = set;
    export const fine = [...Array.from(set)];`;
  const lint = () =>
    run(join(ROOT, 'packages/core'), ['eslint', '--stdin', '--stdin-filename=src/index.ts'], {
      input,
      // Otherwise the parser reads the file from the disk.
      env: { TSESTREE_SINGLE_RUN: 'false' },
    });
  expect(lint).toThrow(
    /2:\d+ .*spread-only-arrays\s+3:\d+ .*spread-only-arrays\s+4:\d+ .*spread-only-arrays\s+\S+ 3 problems/,
  );
});
