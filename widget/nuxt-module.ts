import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineNuxtModule } from 'nuxt/kit'
import { build } from 'vite'

async function buildWidget(rootDir: string, outDir: string): Promise<void> {
  await build({
    configFile: false,
    root: rootDir,
    publicDir: false,
    logLevel: 'warn',
    plugins: [vue({ features: { optionsAPI: false } })],
    build: {
      outDir,
      rollupOptions: {
        input: join(rootDir, 'widget/main.ts'),
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: 'buy-button.js' },
      },
    },
  })
}

/** Builds the buy button as a bundle of its own, without Nuxt, and has the shop serve it. */
export default defineNuxtModule((_options, nuxt) => {
  if (nuxt.options.test) return
  const { rootDir } = nuxt.options
  const outDir = join(rootDir, 'node_modules/.cache/buy-button')

  // No earlier, since the compiler reads the tsconfig that Nuxt generates.
  nuxt.hook('nitro:build:before', () => buildWidget(rootDir, outDir))

  nuxt.hook('nitro:config', nitro => {
    const otherAssets = nitro.publicAssets ?? []
    nitro.publicAssets = [...otherAssets, { dir: outDir }]

    // Browsers fetch a module script with CORS.
    const headers = { 'access-control-allow-origin': '*', 'cache-control': 'public, max-age=3600' }
    nitro.routeRules = { ...nitro.routeRules, '/buy-button.js': { headers } }
  })
})
