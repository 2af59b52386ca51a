import { defineConfig } from '@playwright/test'
import { findChromium } from './tests/support/chromium.mjs'

export default defineConfig({
  testDir: 'tests/e2e',
  globalSetup: './tests/e2e/prepare-shops.ts',
  workers: 2,
  fullyParallel: true,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    actionTimeout: 15_000,
    contextOptions: { reducedMotion: 'reduce' },
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: findChromium(),
      args: [
        // No other host can be reached. Blocking them with `route` would turn off the HTTP cache.
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
        // A page is closed before optimising its code would pay.
        '--js-flags=--no-opt --no-maglev --single-threaded-gc --min-semi-space-size=16',
        '--disable-gpu',
      ],
    },
  },
})
