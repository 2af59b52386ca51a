import withNuxt from './.nuxt/eslint.config.mjs'
import { layers } from './lint/layers.mjs'
import { noImportCircle } from './lint/no-import-circle.mjs'
import { noStoreAfterAwait } from './lint/no-store-after-await.mjs'
import { syntax } from './lint/syntax.mjs'

const ownRules = { 'no-import-circle': noImportCircle, 'no-store-after-await': noStoreAfterAwait }

export default withNuxt(
  ...syntax,
  ...layers,
  { plugins: { pinecart: { rules: ownRules } } },
  {
    files: ['app/**', 'composables/**', 'stores/**'],
    rules: { 'pinecart/no-store-after-await': 'error' },
  },
  {
    rules: {
      'pinecart/no-import-circle': 'error',
      'no-return-assign': ['error', 'always'],
      'no-nested-ternary': 'error',
      // With noUncheckedIndexedAccess, `!` is how code states that a row or an index is there.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Prettier closes void elements, as in `<input />`.
      'vue/html-self-closing': 'off',
      'vue/require-default-prop': 'off',
      'vue/multi-word-component-names': 'off',
    },
  },
)
