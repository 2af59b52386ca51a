import { fileURLToPath } from 'node:url'
import VueI18nPlugin from '@intlify/unplugin-vue-i18n/vite'

function fromRoot(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url))
}

export default defineNuxtConfig({
  modules: [
    '@nuxt/ui',
    '@pinia/nuxt',
    '@nuxt/eslint',
    './widget/nuxt-module',
    './openapi/nuxt-module',
  ],

  $development: {
    hooks: {
      // Nuxt takes the next port if 3000 is in use, and the shop must know its own origin.
      listen(_server, { url }) {
        process.env.PORT = new URL(url).port
      },
    },
  },

  $production: {
    sourcemap: false,
    // Everything but native code is bundled, so the build runs on any platform without its dev
    // dependencies.
    nitro: {
      noExternals: true,
      rollupConfig: { external: ['better-sqlite3', 'sharp'] },
      // So that `require('node:events')` in a bundled package gives the class, not a namespace.
      commonJS: { esmExternals: false },
    },
  },

  imports: {
    dirs: ['../composables/**'],
    presets: [{ from: 'vue-i18n', imports: ['useI18n'] }],
  },
  devtools: { enabled: true },
  css: ['~/assets/main.css'],

  // Themes are plain CSS (app/assets/theme.css), and the font is served from here.
  ui: {
    fonts: false,
    colorMode: false,
    theme: { colors: ['primary', 'success', 'info', 'warning', 'error'] },
  },

  alias: {
    '#db': fromRoot('db'),
    '#domain': fromRoot('server/domain'),
    '#platform': fromRoot('server/platform'),
  },
  build: { transpile: ['vue-i18n'] },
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
    publicAssets: [{ dir: fromRoot('public/demo'), baseURL: '/demo', maxAge: 24 * 60 * 60 }],
    esbuild: { options: { target: 'node20' } },
  },
  vite: {
    plugins: [
      // The texts are compiled by the build, so the browser needs no compiler for them.
      VueI18nPlugin({
        include: fromRoot('i18n/*/{shop,validation,admin,security,after-sales,setup,account}.json'),
        dropMessageCompiler: true,
        fullInstall: false,
      }),
    ],
    define: { __INTLIFY_PROD_DEVTOOLS__: false },
    build: { reportCompressedSize: false },
    optimizeDeps: {
      // Otherwise `npm run dev` finds these on the first page that needs them, and reloads it.
      include: [
        'zod',
        'country-to-currency',
        'localized-address-format',
        'postcode-validator',
        '@tiptap/starter-kit',
        '@tiptap/vue-3',
      ],
      // Nuxt UI needs an older VueUse than ours, and would be given our pre-bundled one.
      exclude: ['@vueuse/core'],
    },
  },
  typescript: {
    tsConfig: {
      // For `for await` over a web stream.
      compilerOptions: { lib: ['dom.asynciterable'] },
      include: [
        '../cli',
        '../composables',
        '../db',
        '../openapi',
        '../stores',
        '../widget',
        '../drizzle.config.ts',
      ],
    },
  },
  telemetry: false,

  hooks: {
    // Otherwise every page would prefetch every lazy chunk, the back office's included.
    'build:manifest'(manifest) {
      for (const chunk of Object.values(manifest)) chunk.prefetch = false
    },
  },

  eslint: { config: { typescript: { strict: true } } },
  // app/components/Icon.vue takes this module's place.
  icon: false,
  pinia: { storesDirs: ['../stores'] },
})
