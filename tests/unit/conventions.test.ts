import { expect, test } from 'vitest'
import { sources } from '../support/sources'

const screens = sources(['app', 'composables', 'stores'])
const breaking = (pattern, files = screens) =>
  files.filter(({ text }) => pattern.test(text)).map(({ path }) => path)

test("Nuxt's fetching is neither shadowed, nor put off until mounting, nor cast", () => {
  expect(breaking(/(function|const) (useFetch|useAsyncData)\b|import \{[^}]*\buseFetch\b/)).toEqual(
    [],
  )
  expect(breaking(/onMounted\((?:.*|.*\{\n(?: .*\n)*? .*)(\$api|\$fetch|useFetch)/)).toEqual([])
  expect(
    breaking(/(useFetch|useAsyncData|\$fetch|\bapi)<|(useFetch|\$fetch|\bapi)\(.*\) as (?!const)/),
  ).toEqual([])
})

test('no store or composable looks a store up after an await', () => {
  expect(
    breaking(
      /^( +)[^\s/*].*\bawait\b.*\n(?:\1.*\n|\n)*?\1.*\buse\w+Store\(\)/m,
      sources(['stores', 'composables']),
    ),
  ).toEqual([])
})

test('nothing reactive lives at module level, where all visitors would share it', () => {
  expect(
    breaking(
      /^(export )?(let |const \w+ = (ref|reactive|shallowRef)\b)/m,
      screens.filter(({ path }) => path.endsWith('.ts')),
    ),
  ).toEqual([])
})

test('every store accepts hot updates, and one component uses the Options API', () => {
  const stores = sources(['stores']).flatMap(({ text }) =>
    [...text.matchAll(/const (use\w+Store) = /g)].map(([, name]) => [
      name,
      text.includes(`acceptHMRUpdate(${name},`),
    ]),
  )
  expect(stores.length).toBeGreaterThan(10)
  expect(stores.filter(([, accepts]) => !accepts)).toEqual([])
  expect(breaking(/defineComponent\(/)).toEqual(['app/components/todo/Footer.vue'])
})
