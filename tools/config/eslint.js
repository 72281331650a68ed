import { resolve } from 'node:path';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';
import { spreadOnlyArrays } from './spread-only-arrays.js';

export default defineConfig(
  globalIgnores(['**/dist', '**/coverage', '**/temp', '**/.stryker-tmp']),
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: {
      globals: { console: 'readonly', process: 'readonly' },
      parserOptions: { tsconfigRootDir: resolve(import.meta.dirname, '../..') },
    },
  },
  {
    // Prettier does not wrap comments, so this holds them to its width. A directive cannot wrap.
    ignores: ['tools/checks/released/**'],
    rules: { 'max-len': ['error', { code: 999, comments: 100, ignorePattern: 'eslint-disable' }] },
  },
  {
    files: ['**/src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { project: ['tsconfig.packages.json', 'tools/tsconfig.json'] },
    },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // `HashMap.NonEmpty` and its like are namespaces that hold only types.
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      // It takes `this & KnownNonEmpty`, an instance with a narrower type, for a forged one.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      // A function with an optional options argument cannot be passed to `map`, but an overload
      // can.
      '@typescript-eslint/unified-signatures': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    plugins: { relmap: { rules: { 'spread-only-arrays': spreadOnlyArrays } } },
    rules: { 'relmap/spread-only-arrays': 'error' },
  },
  {
    // What is deprecated still uses its like, and is still exported.
    files: ['**/src/deprecated/*.ts', '**/immutable-core/src/index.ts'],
    rules: { '@typescript-eslint/no-deprecated': 'off' },
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
