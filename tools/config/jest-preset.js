import { fileURLToPath } from 'node:url';

const local = (/** @type {string} */ name) => fileURLToPath(import.meta.resolve(name));

/** @type {import('jest').Config} */
export default {
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  transform: {
    '\\.ts$': [local('ts-jest'), { tsconfig: local('./tsconfig.jest.json') }],
  },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  setupFiles: [local('./seed.cjs')],
  collectCoverageFrom: ['src/**/*.ts', '!src/index.ts'],
  coverageReporters: ['text'],
  coverageThreshold: { global: { branches: 95 } },
};
