import { readFileSync } from 'node:fs'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'
import { sources } from '../support/sources'

const eslint = new ESLint()

async function complaintsAbout(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath })
  return messages.map(({ message }) => message).join('\n')
}

const STORE = 'stores/example.ts'
const CATALOG = 'server/domain/catalog/example.ts'

test.each([
  {
    file: STORE,
    code: 'async function f() { await save(); useCartStore() }',
    says: 'before the first await',
  },
  {
    file: STORE,
    code: 'async function f() { if (await save()) run(() => useCartStore()) }',
    says: 'before the first await',
  },
  { file: STORE, code: 'export const cart = ref([])', says: 'every visitor would share' },
  { file: STORE, code: 'let cart', says: 'every visitor would share' },
  { file: STORE, code: 'const { lines } = useCartStore()', says: 'storeToRefs' },
  { file: STORE, code: 'function useFetch() {}', says: 'shadow' },
  { file: STORE, code: 'useFetch<Cart>("/api/cart")', says: 'hide a renamed field' },
  { file: STORE, code: '(await $fetch("/api/cart")) as Cart', says: 'hide a renamed field' },
  { file: STORE, code: 'const f = () => (a = 1)', says: 'should not return assignment' },
  { file: STORE, code: 'a ? b : c ? d : e', says: 'Do not nest ternary' },
  { file: STORE, code: 'f({ ...{ a }, b })', says: 'spread of a literal' },
  { file: STORE, code: 'export function f() {}', says: 'what an exported function returns' },
  { file: STORE, code: 'import "#build/ui"', says: 'restricted' },
  { file: STORE, code: 'import "#domain/cart/changes"', says: 'restricted' },
  { file: CATALOG, code: 'import "../cart/changes"', says: 'rows below its own' },
  { file: CATALOG, code: 'import "#domain/pricing/taxes"', says: 'rows below its own' },
  { file: CATALOG, code: 'import("../cart/changes")', says: 'static imports only' },
  { file: CATALOG, code: 'export { write } from "#db/client"', says: 're-export' },
  {
    file: 'server/platform/example.ts',
    code: 'import "../domain/cart/changes"',
    says: 'knows nothing of shops',
  },
  { file: 'shared/limits.ts', code: 'import type {} from "./schemas/common"', says: 'circle' },
  { file: 'server/api/example.ts', code: 'import "#db/client"', says: 'through server/domain' },
])('lint refuses `$code` in $file', async ({ file, code, says }) => {
  expect(await complaintsAbout(file, code)).toContain(says)
})

test('lint accepts a store that is looked up before the first await', async () => {
  const code =
    'export async function f(): Promise<void> { const cart = useCartStore(); await cart.load() }'
  expect(await complaintsAbout(STORE, code)).toBe('')
})

test('every store has a file of its own, and accepts hot updates', () => {
  const files = sources(['stores']).map(({ path, text }) => {
    const names = [...text.matchAll(/const (use\w+Store) = /g)].map(([, name]) => name)
    return { path, names, text }
  })
  const stores = files.filter(({ names }) => names.length > 0)

  expect(stores.length).toBeGreaterThan(5)
  for (const { path, names, text } of stores) {
    expect(names, path).toHaveLength(1)
    expect(text, path).toContain(`acceptHMRUpdate(${names[0]},`)
  }
})

test('one component uses the Options API', () => {
  const screens = sources(['app', 'composables', 'stores'])
  const users = screens.filter(({ text }) => text.includes('defineComponent('))
  expect(users.map(({ path }) => path)).toEqual(['app/components/todo/Footer.vue'])
})

test('every icon that the screens name exists', () => {
  const { icons, aliases } = JSON.parse(
    readFileSync('node_modules/@iconify-json/lucide/icons.json', 'utf8'),
  )
  const code = sources(['app', 'composables'])
    .map(({ text }) => text)
    .join()
  const names = [...code.matchAll(/i-lucide-([a-z\d-]+)/g)].map(([, name]) => name)

  expect(names.length).toBeGreaterThan(50)
  expect(names.filter(name => !icons[name] && !aliases[name])).toEqual([])
})
