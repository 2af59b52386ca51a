import { resolve } from 'node:path'
import { defineVitestProject } from '@nuxt/test-utils/config'
import { defineConfig } from 'vitest/config'

const project = (name: string) => ({
  name,
  include: [`tests/${name}/**/*.test.ts`],
  testTimeout: 60_000,
  hookTimeout: 120_000,
})

export default defineConfig({
  test: {
    // More than two cores' worth, since many tests wait for a server's job.
    maxWorkers: 3,
    globalSetup: 'tests/support/migrate-once.ts',
    projects: [
      // Each test has its own database, so files can share the modules that are already loaded.
      { test: { ...project('unit'), isolate: false } },
      { test: { ...project('api'), isolate: false } },
      await defineVitestProject({ test: { ...project('nuxt'), environment: 'nuxt' } }),
      await defineVitestProject({
        test: {
          ...project('empty-app'),
          environment: 'nuxt',
          environmentOptions: { nuxt: { rootDir: resolve('tests/empty-app') } },
        },
      }),
    ],
  },
})
