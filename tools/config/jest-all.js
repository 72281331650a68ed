// The tests of every package in one run, which starts Jest once. A test imports the other packages
// as they were built, so each package's coverage comes from its own tests alone.
import base from './jest-base.js';

/** @type {import('jest').Config} */
export default {
  ...base,
  rootDir: '../..',
  roots: ['<rootDir>/packages'],
  testMatch: ['<rootDir>/packages/*/test/**/*.test.ts'],
  // Jest would leave one core unused.
  maxWorkers: '100%',
  collectCoverage: true,
  collectCoverageFrom: ['packages/*/src/**/*.ts', '!**/index.ts'],
  coverageReporters: ['json-summary'],
};
