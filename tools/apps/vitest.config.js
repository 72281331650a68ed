import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Solid and Svelte track changes only in their builds for browsers.
  resolve: { conditions: ['browser', 'development'] },
  test: {
    include: ['test/*.test.ts'],
    environment: 'jsdom',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    server: { deps: { inline: [/solid/, /svelte/] } },
  },
});
