import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

const STATE_TESTS = 'test/state/**/*.test.ts';
const OFFICE_TESTS = 'test/office/**/*.test.ts';

export default defineConfig({
  plugins: [svelte()],
  test: {
    setupFiles: ['test/support/seed-properties.ts'],
    testTimeout: 120_000,
    // By default one core stays idle, which on two cores doubles the time.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: { name: 'node', include: ['test/**/*.test.ts'], exclude: [STATE_TESTS, OFFICE_TESTS] },
      },
      // They need LibreOffice, so `npm test` leaves them to `npm run test:office`.
      { extends: true, test: { name: 'office', include: [OFFICE_TESTS], hookTimeout: 120_000 } },
      // Compiled for a server, as it is by default, Svelte's state would not be reactive.
      {
        extends: true,
        resolve: { conditions: ['browser'] },
        test: { name: 'page', include: [STATE_TESTS], environment: './test/state/environment.ts' },
      },
    ],
  },
});
