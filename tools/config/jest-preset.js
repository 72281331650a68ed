// The settings for the tests of a package. They run against source, so they need no build.
import { join } from 'node:path';
import base from './jest-base.js';

/** @type {import('jest').Config} */
export default {
  ...base,
  moduleNameMapper: {
    ...base.moduleNameMapper,
    '^@relmap/(?!test-kit)(.*)$': join(import.meta.dirname, '../../packages/$1/src/index.ts'),
  },
  collectCoverageFrom: ['src/**/*.ts', '!src/index.ts'],
  coverageReporters: ['text'],
};
