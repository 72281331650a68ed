// The settings that all Jest tests share. With these alone, a test imports the built packages.
import { fileURLToPath } from 'node:url';

const local = (/** @type {string} */ name) => fileURLToPath(import.meta.resolve(name));

/** @type {import('jest').Config} */
export default {
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  transform: {
    '\\.ts$': [local('ts-jest'), { tsconfig: local('./tsconfig.jest.json') }],
  },
  moduleNameMapper: {
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  setupFiles: [local('./seed.cjs')],
  setupFilesAfterEnv: [local('./short-stacks.cjs')],
  // In Jest's sandbox each read of a global is a slow call. These become local variables instead.
  // `Date` is not among them, since fake timers replace it.
  sandboxInjectedGlobals: [
    'Array',
    'ArrayBuffer',
    'Infinity',
    'Int32Array',
    'Map',
    'Math',
    'Number',
    'Object',
    'Reflect',
    'Set',
    'String',
    'Symbol',
  ],
};
