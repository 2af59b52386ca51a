import { fileURLToPath } from 'node:url'

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))

export default defineNuxtConfig({
  modules: ['@nuxt/ui', '@pinia/nuxt', '@nuxt/eslint', './widget/nuxt-module'],
  $production: {
    // Everything but native code is bundled, so the build runs on any platform without its dev dependencies.
    nitro: {
      noExternals: true,
      rollupConfig: { external: ['better-sqlite3', 'sharp'] },
      // So that `require('node:events')` in a bundled package gives the class, and not a module namespace.
      commonJS: { esmExternals: false },
    },
  },
  imports: {
    dirs: ['../composables'],
    presets: [{ from: 'vue-i18n', imports: ['useI18n'] }],
  },
  devtools: { enabled: false },
  css: ['~/assets/main.css'],
  // Themes are plain CSS (app/assets/theme.css), and the font is served from here.
  ui: { fonts: false, colorMode: false },
  alias: {
    '#db': here('db'),
    '#domain': here('server/domain'),
    '#platform': here('server/platform'),
  },
  build: { transpile: ['vue-i18n'] },
  sourcemap: false,
  future: { compatibilityVersion: 4 },
  features: { inlineStyles: false },
  experimental: {
    appManifest: false,
    defaults: { nuxtLink: { prefetchOn: { visibility: false, interaction: true } } },
  },
  compatibilityDate: '2026-07-01',
  nitro: {
    // The build exports a request listener, and `pinecart serve` owns the port.
    preset: 'node-listener',
    serveStatic: true,
    compressPublicAssets: true,
  },
  vite: {
    define: {
      __VUE_I18N_LEGACY_API__: false,
      __VUE_I18N_FULL_INSTALL__: false,
      __INTLIFY_PROD_DEVTOOLS__: false,
    },
    build: { reportCompressedSize: false },
  },
  typescript: {
    tsConfig: {
      include: [
        '../cli',
        '../composables',
        '../db',
        '../stores',
        '../widget',
        '../drizzle.config.ts',
      ],
    },
  },
  telemetry: false,
  hooks: {
    // It would write a palette into every page, which app/assets/theme.css replaces.
    'app:resolve': app => {
      app.plugins = app.plugins.filter(({ src }) => !/@nuxt\/ui\/.*\/plugins\/colors/.test(src))
    },
    // Otherwise every page would prefetch every lazy chunk, the back office's included.
    'build:manifest': manifest =>
      Object.values(manifest).forEach(chunk => {
        chunk.prefetch = false
      }),
  },
  eslint: { config: { typescript: { strict: true } } },
  icon: {
    provider: 'none',
    serverBundle: false,
    // app/components/Icon.vue takes the default name.
    componentName: 'NuxtIcon',
    clientBundle: {
      scan: { globInclude: ['{app,composables}/**/*.{vue,ts}'] },
      // Those that Nuxt UI's own components use, which the scan cannot see.
      icons: [
        'arrow-left',
        'check',
        'chevron-down',
        'chevron-right',
        'loader-circle',
        'minus',
        'search',
        'x',
      ].map(name => `lucide:${name}`),
    },
  },
  pinia: { storesDirs: ['../stores', '../stores/admin'] },
})
