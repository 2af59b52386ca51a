import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ensureCategory } from '#domain/catalog/categories'
import { listMissedSearches, saveMissedSearches } from '#domain/catalog/search/missed-searches'
import { findSimilarWords } from '#domain/catalog/search/words'
import { browse, names } from '../support/catalog'
import { addProduct, execute, freshDb } from '../support/db'

const NAMES = [
  'Copper Kettle',
  'Plain T-Shirt',
  'Men’s Belt',
  'Mens Socks',
  'Flask 500ml',
  'Jar 250 g',
  'Pixel 8 Case',
  'Teekanne',
  'Kaffeekanne',
  'Grüner Tee',
  'Feuerlöscher',
  'Broetchen',
  'Teapot',
  'Chef Knives',
  'Spare Battery',
  'Glas',
]

function shopOfNames() {
  const db = freshDb()
  for (const name of NAMES) addProduct(db, { name })
  addProduct(db, { name: 'Frame', descriptionHtml: '<p>Made to win</p>' })
  addProduct(db, { name: 'Secret Prototype', status: 'draft' })
  return db
}

async function search(db, query) {
  const { items, searchedFor } = await browse(db, { sort: 'name', ...query })
  return { found: items.map(item => item.name), searchedFor }
}

test.each([
  ['kettles', 'kettle', ['Copper Kettle']],
  ['batteries', 'battery', ['Spare Battery']],
  ['knife', 'knives', ['Chef Knives']],
  ['glaeser', 'glas', ['Glas']],
  ['tshirt', 't-shirt', ['Plain T-Shirt']],
  ['tshirts', 't-shirt', ['Plain T-Shirt']],
  ['mens belt', 'men belt', ['Men’s Belt']],
  ['500 ml', '500ml', ['Flask 500ml']],
  ['250g', '250 g', ['Jar 250 g']],
  ['pixel8', 'pixel 8', ['Pixel 8 Case']],
  ['tea pots', 'teapot', ['Teapot']],
  ['Kanne', 'teekanne / kaffeekanne', ['Kaffeekanne', 'Teekanne']],
  ['gruener', 'grüner', ['Grüner Tee']],
  ['feuerloescher', 'feuerlöscher', ['Feuerlöscher']],
  ['Brötchen', 'broetchen', ['Broetchen']],
  ['ketle', 'kettle', ['Copper Kettle']],
  ['kettel', 'kettle', ['Copper Kettle']],
  ['coper ketle', 'copper kettle', ['Copper Kettle']],
])('%j finds nothing, so %j is looked for', async (q, searchedFor, found) => {
  expect(await search(shopOfNames(), { q })).toEqual({ found, searchedFor })
})

test.each(['xyzzy', 'asdf qwer', 'kettle xyzzy', 'kxtxle', 'pixel9', 'jam', 'wine', 'prototipe'])(
  '%j still finds nothing',
  async q => {
    expect(await search(shopOfNames(), { q })).toEqual({ found: [], searchedFor: null })
  },
)

test('words that find something are not loosened, whatever a filter or category leaves', async () => {
  const db = shopOfNames()
  addProduct(db, { name: 'Nettle', price: 1, categoryIds: [ensureCategory(db, ['Herbs'])] })

  expect(await search(db, { q: 'kettle' })).toEqual({ found: ['Copper Kettle'], searchedFor: null })
  expect(await search(db, { q: 'kettle', maxPrice: 1 })).toEqual({ found: [], searchedFor: null })
  expect(await search(db, { q: 'kettle', category: 'herbs' })).toEqual({
    found: [],
    searchedFor: null,
  })
})

test('any one slip in a word leads back to it', () => {
  const db = shopOfNames()
  const slips = {
    drop: (word, at) => word.slice(0, at) + word.slice(at + 1),
    add: (word, at) => `${word.slice(0, at)}q${word.slice(at)}`,
    change: (word, at) => `${word.slice(0, at)}q${word.slice(at + 1)}`,
    swap: (word, at) => word.slice(0, at) + word.charAt(at + 1) + word[at] + word.slice(at + 2),
  }
  const words = fc.constantFrom('flask', 'kettle', 'battery', 'feuerloscher')

  fc.assert(
    fc.property(words, fc.constantFrom(...Object.values(slips)), fc.nat(), (word, slip, place) => {
      const typed = slip(word, place % word.length)
      fc.pre(typed !== word)
      expect(findSimilarWords(db, typed)).toContain(word)
    }),
    { seed: 16, numRuns: 300 },
  )
})

test('searches that found nothing are listed by how often, until the shop has the thing', async () => {
  const db = shopOfNames()
  saveMissedSearches(db)
  execute(db, 'delete from missed_searches')

  for (const q of ['unic', 'Unicycle', 'unicycle', 'helmet', 'ketle']) await browse(db, { q })
  saveMissedSearches(db)
  expect(await listMissedSearches(db)).toEqual([
    { text: 'unicycle', hits: 2 },
    { text: 'helmet', hits: 1 },
  ])

  addProduct(db, { name: 'Unicycle' })
  expect(await listMissedSearches(db)).toEqual([{ text: 'helmet', hits: 1 }])
})

test('a corrected word finds all that it would have found if typed', async () => {
  const db = freshDb()
  for (const name of ['Saddle', 'Saddlebag']) addProduct(db, { name })

  expect(await names(db, { q: 'sadle', sort: 'name' })).toEqual(['Saddle', 'Saddlebag'])
})
