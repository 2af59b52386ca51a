import withNuxt from './.nuxt/eslint.config.mjs'
import { layers } from './lint/layers.mjs'
import { noStoreAfterAwait } from './lint/no-store-after-await.mjs'
import { syntax } from './lint/syntax.mjs'

export default withNuxt(
  ...syntax,
  ...layers,
  {
    files: ['app/**', 'composables/**', 'stores/**'],
    plugins: { pinecart: { rules: { 'no-store-after-await': noStoreAfterAwait } } },
    rules: { 'pinecart/no-store-after-await': 'error' },
  },
  {
    rules: {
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
