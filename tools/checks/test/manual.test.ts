import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findExamples, MANUAL } from '../src/examples.js';
import { ROOT, run, writeFiles } from '../src/workspace.js';

const examples = findExamples((name) => Object.keys(jest.requireActual(name))).filter(
  (example) => !example.usesLibraries,
);
const folder = resolve('temp/examples');
const fileOf = (place) => place.replace(/\W/g, '-');

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, {
    ...Object.fromEntries(examples.map(({ place, program }) => [`${fileOf(place)}.ts`, program])),
    'checks.d.ts': `
      declare function shows(actual: unknown, expected: unknown): void;
      declare function throws(action: () => unknown, type: unknown): void;`,
    'package.json': { type: 'commonjs' },
    'tsconfig.json': {
      compilerOptions: {
        module: 'node16',
        target: 'es2022',
        strict: true,
        skipLibCheck: true,
        types: ['node', 'jest'],
      },
    },
  });
  // This fails if any example has a type error.
  run(folder, ['tsc']);
  Object.assign(globalThis, {
    shows: (actual, expected) => expect(actual).toStrictEqual(expected),
    throws: (action, type) => expect(action).toThrow(type),
  });
});

it.each(examples.map(({ place }) => place))('the example at %s gives what it shows', (place) => {
  expect.hasAssertions();
  jest.requireActual(join(folder, `${fileOf(place)}.js`));
});

it.each(MANUAL)('the links in %s lead somewhere', (file) => {
  const text = readFileSync(join(ROOT, file), 'utf8').replace(/```.*?```|`.*?`/gs, '');
  const targets = [...text.matchAll(/]\((?!https:)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(file), target)))).toEqual([]);
});
