import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineNuxtModule } from 'nuxt/kit'
import { build } from 'vite'

/** Builds the buy button as a bundle of its own, without Nuxt, and has the shop serve it. */
export default defineNuxtModule((_options, nuxt) => {
  if (nuxt.options._prepare || nuxt.options.test) return
  const { rootDir } = nuxt.options
  const outDir = join(rootDir, 'node_modules/.cache/buy-button')

  nuxt.hook('nitro:config', async (nitro) => {
    await build({
      configFile: false,
      root: rootDir,
      publicDir: false,
      logLevel: 'warn',
      plugins: [vue({ features: { optionsAPI: false } })],
      // Nuxt's generated tsconfig, which the project's extends, does not exist yet on a first build.
      esbuild: { tsconfigRaw: '{}' },
      build: { outDir, rollupOptions: { input: join(rootDir, 'widget/main.ts'), preserveEntrySignatures: 'strict', output: { entryFileNames: 'buy-button.js' } } },
    })
    nitro.publicAssets = [...nitro.publicAssets ?? [], { dir: outDir }]
    // Browsers fetch a module script with CORS.
    nitro.routeRules = { ...nitro.routeRules, '/buy-button.js': { headers: { 'access-control-allow-origin': '*', 'cache-control': 'public, max-age=3600' } } }
  })
})
