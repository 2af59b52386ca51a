import withNuxt from './.nuxt/eslint.config.mjs'

const layer = name => `(^#|^~~/|^(\\.\\./)+)(server/)?(${name})(/|$)`
const forbid = (files, regexes, message) => ({
  files,
  rules: {
    'no-restricted-imports': ['error', { patterns: regexes.map(regex => ({ regex, message })) }],
  },
})

const SCREENS = [layer('app|stores|composables'), '^~/']
const FRAMEWORK = ['^(h3|nitropack|nuxt|vue|pinia|#imports)(/|$)']
const DRIVERS = ['^(better-sqlite3|libsql)$']

// Imports point one way: app -> composables, stores -> shared <- server/domain <- server/api, cli; domain -> db.
export default withNuxt(
  forbid(
    ['shared/**'],
    [...SCREENS, ...FRAMEWORK, layer('server|domain|db|cli'), '^node:'],
    'shared/ runs on both sides and depends on neither.',
  ),
  forbid(
    ['app/**', 'widget/**'],
    [layer('server|domain|db|cli')],
    'Screens reach the server through its routes.',
  ),
  forbid(
    ['composables/**', 'stores/**'],
    [layer('app|server|domain|db|cli'), '^~/'],
    'Stores and composables import only each other and shared/.',
  ),
  forbid(
    ['db/**'],
    [...SCREENS, ...FRAMEWORK, layer('server|domain|cli')],
    'db/ imports only shared/.',
  ),
  forbid(
    ['server/**', 'cli/**'],
    [...SCREENS, ...DRIVERS, layer('db'), '^drizzle-orm'],
    'Routes and commands reach the database through server/domain.',
  ),
  forbid(
    ['server/domain/**'],
    [...SCREENS, ...FRAMEWORK, ...DRIVERS, layer('api|utils|middleware|plugins|routes|cli')],
    'The domain is plain code: no HTTP, no Nuxt, no driver.',
  ),
  {
    rules: {
      // With noUncheckedIndexedAccess, `!` is how code states that a row or an index is there.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Prettier closes void elements, as in `<input />`.
      'vue/html-self-closing': 'off',
      'vue/require-default-prop': 'off',
      'vue/multi-word-component-names': 'off',
    },
  },
)
