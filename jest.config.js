// For `npx jest bimap` and editors: any of the packages' tests, against the source.
export default {
  preset: './tools/config/jest-preset.js',
  roots: ['<rootDir>/packages'],
  testMatch: ['<rootDir>/packages/*/test/**/*.test.ts'],
  collectCoverageFrom: ['packages/*/src/**/*.ts'],
};
