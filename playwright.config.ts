import { defineConfig } from '@playwright/test';

export default defineConfig({
  projects: [
    { name: 'app', testDir: 'test/e2e' },
    // It changes the machine, so `npm test` leaves it to `npm run test:installed`.
    { name: 'installed', testDir: 'test/installed' },
  ],
  testMatch: '*.spec.ts',
  // Windows on one display would take the keyboard's focus from each other. On Linux each worker has its own.
  workers: process.platform === 'linux' ? 2 : 1,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
