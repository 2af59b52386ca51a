import fc from 'fast-check'
import { beforeEach, describe, expect, test } from 'vitest'
import { write } from '#db/client'
import { ensureCategory, listPublicCategories } from '#domain/catalog/categories'
import { COMPACTION_JOB, compactSearchIndex } from '#domain/catalog/search/full-text'
import { toSearchExpression } from '#domain/catalog/search/terms'
import { moveStock } from '#domain/catalog/stock'
import { checkFile } from '#domain/maintenance/check'
import { isDue, postpone } from '#platform/schedule'
import { HOUR } from '#platform/time'
import { PRODUCT_SORTS } from '#shared/catalog/products'
import { slugify, toSortKey } from '#shared/texts/text'
import { browse, names } from '../support/catalog'
import { addProduct, changeProduct, freshDb, openDb, testFolder, value } from '../support/db'
import { importContent } from '../support/importing'

const SEARCHABLE_NAMES = [
  'Crème Brûlée Dish',
  'Große Tasse',
  'Чайник',
  '景德镇陶瓷茶杯',
  'ステンレスボウル',
  '도자기컵',
  '100% Cotton',
  '1000 Threads',
  'C++ Mug',
  'T-Shirt',
  'Salt AND Pepper',
]

function searchableShop() {
  const db = freshDb()
  for (const name of SEARCHABLE_NAMES) addProduct(db, { name })
  return db
}

test.each([
  ['CREME brulee', ['Crème Brûlée Dish']],
  ['brû', ['Crème Brûlée Dish']],
  ['lee', []],
  ['grosse', ['Große Tasse']],
  ['чай', ['Чайник']],
  ['陶瓷', ['景德镇陶瓷茶杯']],
  ['瓷陶', []],
  ['ボウ', ['ステンレスボウル']],
  ['자기', ['도자기컵']],
  ['100%', ['100% Cotton']],
  ['c++', ['C++ Mug']],
  ['t-sh', ['T-Shirt']],
  ['AND', ['Salt AND Pepper']],
  ['mug OR tasse', []],
  ['%', ['100% Cotton']],
  ['*', []],
  ['"mug', ['C++ Mug']],
  ['name:mug', []],
])('searching %j finds %j', async (q, expected) => {
  expect(await names(searchableShop(), { q })).toEqual(expected)
})

test('no text breaks the search', async () => {
  const db = searchableShop()
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'"\'*^():-+{} aN茶\0') }),
  )
  await fc.assert(
    fc.asyncProperty(text, async q => Array.isArray(await names(db, { q }))),
    { seed: 2, numRuns: 300 },
  )
})

test('an exact SKU comes first, then names, then descriptions', async () => {
  const db = freshDb()
  addProduct(db, { name: 'Tray', descriptionHtml: '<p>Fits the <b>ab</b>-1</p>' })
  addProduct(db, { name: 'AB-1 spare lid for AB-1', sku: 'AB-10' })
  addProduct(db, { name: 'Kettle', sku: 'AB-1' })
  expect(await names(db, { q: 'ab-1' })).toEqual(['Kettle', 'AB-1 spare lid for AB-1', 'Tray'])
})

test('a whole word also finds the longer words that come to begin with it', async () => {
  const db = freshDb()
  addProduct(db, { name: 'Plate' })
  expect(await names(db, { q: 'plate' })).toEqual(['Plate'])

  addProduct(db, { name: 'Plated Spoon' })
  expect(await names(db, { q: 'plate', sort: 'name' })).toEqual(['Plate', 'Plated Spoon'])
})

test('over a thousand matches come by SKU, name and the rest, and a filtered few are ranked', async () => {
  const db = freshDb()
  write(db, () => {
    addProduct(db, { name: 'Coded', sku: 'mug' })
    addProduct(db, { name: 'Old Mug', price: 5, tags: ['mug'] })
    addProduct(db, { name: 'New Mug', price: 5 })
    for (let count = 0; count < 1000; count++)
      addProduct(db, { name: `Tray ${count}`, tags: ['mug'] })
  })

  expect(await names(db, { q: 'mug', pageSize: 4 })).toEqual([
    'Coded',
    'New Mug',
    'Old Mug',
    'Tray 999',
  ])
  expect(await names(db, { q: 'mug', pageSize: 100, page: 11 })).toEqual([
    'Tray 2',
    'Tray 1',
    'Tray 0',
  ])
  expect(await names(db, { q: 'm', pageSize: 1 })).toEqual(['New Mug'])
  expect(await names(db, { q: 'mug', maxPrice: 5 })).toEqual(['Old Mug', 'New Mug'])
})

test('100 products of one price each appear once across the pages, in every order', async () => {
  const db = freshDb()
  const ids = []
  for (let count = 0; count < 100; count++) {
    const product = addProduct(db, { name: 'Same' })
    ids.push(product.id)
  }

  const sortedQueries = PRODUCT_SORTS.map(sort => ({ sort }))
  for (const query of [...sortedQueries, { q: 'same' }, { sort: '-price', minPrice: 1 }]) {
    const seen = []
    for (let page = 1; page <= 15; page++) {
      const { items } = await browse(db, { ...query, page, pageSize: 7 })
      seen.push(...items)
    }

    const seenIds = seen.map(item => item.id).sort((a, b) => a - b)
    expect(seenIds).toEqual(ids)
  }
})

describe('browsing', () => {
  let db

  beforeEach(() => {
    db = freshDb()
    const pans = ensureCategory(db, ['Kitchen', 'Pans'])
    const hidden = ensureCategory(db, ['Hidden'])

    addProduct(db, { name: 'Unpriced', price: null })
    addProduct(db, { name: 'Cheap', price: 0, categoryIds: [pans] })
    addProduct(db, { name: 'Gone', price: 500, stock: 0, categoryIds: [pans] })
    addProduct(db, { name: 'Dear', price: 900 })
    addProduct(db, { name: 'Draft', status: 'draft', categoryIds: [hidden] })
  })

  test('what has no price sorts last', async () => {
    expect(await names(db, { sort: 'price' })).toEqual(['Cheap', 'Gone', 'Dear', 'Unpriced'])
    expect(await names(db, { sort: '-price' })).toEqual(['Dear', 'Gone', 'Cheap', 'Unpriced'])
  })

  test('a category includes those inside it', async () => {
    expect(await names(db, { category: 'kitchen', minPrice: '1' })).toEqual(['Gone'])
  })

  test('filters combine', async () => {
    expect(await names(db, { maxPrice: '500', inStock: '1' })).toEqual(['Cheap'])
  })

  test('a draft is hidden, and so is a category that holds nothing else', async () => {
    expect(await names(db, { q: 'draft' })).toEqual([])

    const slugs = listPublicCategories(db).map(category => category.slug)
    expect(slugs).toEqual(['kitchen', 'pans'])
  })
})

test('lists follow an edit', async () => {
  const db = freshDb()
  const { id } = addProduct(db, { name: 'Old', stock: 1 })
  changeProduct(db, id, { name: 'New' })

  expect(await names(db, { q: 'old' })).toEqual([])
  expect(await names(db, { q: 'new', inStock: '1' })).toEqual(['New'])
})

test('lists follow the sale of the last unit, and the database refuses one more', async () => {
  const db = freshDb()
  const { variantId } = addProduct(db, { stock: 1 })
  moveStock(db, [{ variantId, change: -1 }], { reason: 'sale' })

  expect(await names(db, { inStock: '1' })).toEqual([])
  expect(() => moveStock(db, [{ variantId, change: -1 }], { reason: 'sale' })).toThrow(
    /never_oversold/,
  )
})

test.each([
  ['Crème Brûlée!', 'creme-brulee'],
  ['Чайник 2 л', 'чайник-2-л'],
  ['陶瓷 茶杯', '陶瓷-茶杯'],
  ['a/b?c#d', 'a-b-c-d'],
])('the slug of %j is %j', (name, slug) => {
  expect(slugify(name)).toBe(slug)
})

test('a variant whose SKU alone is changed is stored and found under the new one', async () => {
  const db = freshDb()
  const { id } = addProduct(db, { name: 'Jug', sku: 'OLD' })

  changeProduct(db, id, {}, { sku: 'NEW' })

  expect(value(db, 'select sku from variants')).toBe('NEW')
  expect(await names(db, { q: 'new' })).toEqual(['Jug'])
})

describe('a long search', () => {
  test.each([
    ['s '.repeat(100), '("s" OR {name labels}: "s"*)'],
    ['a b mug c', '"a" "b" "mug"* ("c" OR {name labels}: "c"*)'],
    ['aa bb cc dd ee ff gg hh ii', '"aa"* "bb"* "cc"* "dd"* "ee"* "ff"* "gg"* "hh"*'],
    [`${'ab-'.repeat(40)}ab mug`, '"ab ab ab"* "mug"*'],
    ['a-b-c-d-e-f-g-h-i-j-k-l-m-n-o-pp-q mug', '"a b c d e f g h i j k l m n o pp"*'],
  ])('is cut down to a bounded query (%#)', (typed, expression) => {
    expect(toSearchExpression(typed).replaceAll(' AND ', ' ')).toBe(expression)
  })
})

test('compacting clears replaced entries out of the search index, and keeps the rest', async () => {
  const db = freshDb()
  const { id } = addProduct(db)
  for (let count = 0; count < 3; count++) changeProduct(db, id, { name: `Jug ${count}` })
  const countSegments = () => value(db, 'select count(distinct segid) from product_search_idx')
  expect(countSegments()).toBeGreaterThan(1)

  await compactSearchIndex(db)

  expect(countSegments()).toBe(1)
  expect(value(db, `select count(*) from product_search where product_search match 'jug'`)).toBe(1)
})

test('compacting in another process is not taken for damage', async () => {
  const folder = testFolder()
  const [db, other] = [openDb(folder), openDb(folder)]
  for (const name of ['Jug', 'Mug', 'Pan']) addProduct(db, { name })
  expect(checkFile(db)).toEqual([])

  await compactSearchIndex(other)

  expect(checkFile(db)).toEqual([])
  for (const connection of [db, other]) connection.$client.close()
})

test('an import of products makes compacting due', async () => {
  const db = freshDb()
  postpone(db, COMPACTION_JOB, HOUR)

  await importContent(db, 'Name,Price\nJug,5')

  expect(isDue(db, COMPACTION_JOB)).toBe(true)
})

test('names sort as people expect, in the shop and in its categories', async () => {
  const db = freshDb()
  const inOrder = ['Box 1', 'Box 02', 'Box 10', 'eau', 'Épicerie', 'Fruit', 'Öl', 'Pans']
  for (const name of inOrder.toReversed()) {
    addProduct(db, { name, categoryIds: [ensureCategory(db, [name])] })
  }

  expect(await names(db, { sort: 'name' })).toEqual(inOrder)
  expect(listPublicCategories(db).map(category => category.name)).toEqual(inOrder)
})

test('names that differ only in leading zeros stay apart, since imports match by that key', () => {
  expect(toSortKey('Agent 007')).not.toBe(toSortKey('Agent 7'))
})
