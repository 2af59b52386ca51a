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
    maxWorkers: 2,
    projects: [
      { test: project('unit') },
      { test: project('api') },
      await defineVitestProject({ test: { ...project('nuxt'), environment: 'nuxt' } }),
    ],
  },
})
