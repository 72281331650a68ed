// The examples of the manual that use other libraries. `tools/checks` runs the rest.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, expect, it, vi } from 'vitest';
import { findExamples } from '../../checks/src/examples.js';
import { run, writeFiles } from '../../checks/src/workspace.js';

const examples = findExamples(() => []).filter((example) => example.usesLibraries);
const folder = resolve('temp/examples');
const fileOf = (place) => `${place.replace(/\W/g, '-')}.ts`;

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, {
    ...Object.fromEntries(examples.map(({ place, program }) => [fileOf(place), program])),
    'checks.d.ts': `
      declare function shows(actual: unknown, expected: unknown): void;
      declare function throws(action: () => unknown, type: unknown): void;`,
    'tsconfig.json': {
      compilerOptions: {
        module: 'preserve',
        target: 'es2022',
        strict: true,
        skipLibCheck: true,
        noEmit: true,
        types: ['node'],
      },
    },
  });
  // Node 26 has a `localStorage` of its own, which is undefined and hides that of jsdom.
  vi.stubGlobal('localStorage', globalThis.jsdom.window.localStorage);
  Object.assign(globalThis, {
    IS_REACT_ACT_ENVIRONMENT: true,
    shows: (actual, expected) => expect(actual).toStrictEqual(expected),
    throws: (action, type) => expect(action).toThrow(type),
  });
});

it('has examples that compile', () => {
  expect(run(folder, ['tsc'])).toBe('');
});

it.each(examples.map(({ place }) => place))(
  'the example at %s gives what it shows',
  async (place) => {
    expect.hasAssertions();
    await import(resolve(folder, fileOf(place)));
  },
);
