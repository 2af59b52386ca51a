import fc from 'fast-check'
import { expect, test } from 'vitest'
import { browseProducts } from '#domain/catalog/browse'
import { ensureCategory, publicCategories } from '#domain/catalog/categories'
import { moveStock } from '#domain/catalog/stock'
import { PRODUCT_SORTS } from '#shared/catalog'
import { catalogQuery } from '#shared/schemas/catalog'
import { slugify } from '#shared/text'
import { addProduct, changeProduct, freshDb } from '../support/db'

const names = (db, query) =>
  browseProducts(db, catalogQuery.parse(query)).items.map(item => item.name)

function shelf() {
  const db = freshDb()
  for (const name of [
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
  ])
    addProduct(db, { name })
  return db
}

test.each([
  ['CREME brulee', ['Crème Brûlée Dish']],
  ['brû', ['Crème Brûlée Dish']],
  ['rulee', []],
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
])('searching %j finds %j', (q, found) => {
  expect(names(shelf(), { q })).toEqual(found)
})

test('no text breaks the search', () => {
  const db = shelf()
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'"\'*^():-+{} aN茶\0') }),
  )
  fc.assert(
    fc.property(text, q => Array.isArray(names(db, { q }))),
    { seed: 2, numRuns: 300 },
  )
})

test('an exact SKU comes first, then names, then descriptions', () => {
  const db = freshDb()
  addProduct(db, { name: 'Tray', descriptionHtml: '<p>Fits the <b>ab</b>-1</p>' })
  addProduct(db, { name: 'AB-1 spare lid for AB-1', sku: 'AB-10' })
  addProduct(db, { name: 'Kettle', sku: 'AB-1' })
  expect(names(db, { q: 'ab-1' })).toEqual(['Kettle', 'AB-1 spare lid for AB-1', 'Tray'])
})

test('100 products of one price each appear once across the pages, in every order', () => {
  const db = freshDb()
  const ids = Array.from({ length: 100 }, () => addProduct(db, { name: 'Same' }).id)
  for (const query of [...PRODUCT_SORTS.map(sort => ({ sort })), { q: 'same' }]) {
    const seen = Array.from(
      { length: 15 },
      (_, page) =>
        browseProducts(db, catalogQuery.parse({ ...query, page: page + 1, pageSize: 7 })).items,
    ).flat()
    expect(seen.map(item => item.id).sort((a, b) => a - b)).toEqual(ids)
  }
})

test('filters combine, a category includes those inside it, and what has no price sorts last', () => {
  const db = freshDb()
  const categoryIds = [ensureCategory(db, ['Kitchen', 'Pans'])]
  addProduct(db, { name: 'Unpriced', price: null })
  addProduct(db, { name: 'Cheap', price: 0, categoryIds })
  addProduct(db, { name: 'Gone', price: 500, stock: 0, categoryIds })
  addProduct(db, { name: 'Dear', price: 900 })
  addProduct(db, { name: 'Draft', status: 'draft', categoryIds: [ensureCategory(db, ['Hidden'])] })

  expect(names(db, { sort: 'price' })).toEqual(['Cheap', 'Gone', 'Dear', 'Unpriced'])
  expect(names(db, { sort: '-price' })).toEqual(['Dear', 'Gone', 'Cheap', 'Unpriced'])
  expect(names(db, { category: 'kitchen', minPrice: '1' })).toEqual(['Gone'])
  expect(names(db, { maxPrice: '500', inStock: '1' })).toEqual(['Cheap'])
  expect(names(db, { q: 'draft' })).toEqual([])
  expect(publicCategories(db).map(category => category.slug)).toEqual(['kitchen', 'pans'])
})

test('lists follow an edit and a sale', () => {
  const db = freshDb()
  const { id, variantId } = addProduct(db, { name: 'Old', stock: 1 })
  changeProduct(db, id, { name: 'New' })
  expect([names(db, { q: 'old' }), names(db, { q: 'new', inStock: '1' })]).toEqual([[], ['New']])
  moveStock(db, variantId, -1, { reason: 'sale' })
  expect(names(db, { inStock: '1' })).toEqual([])
  expect(() => moveStock(db, variantId, -1, { reason: 'sale' })).toThrow(/never_oversold/)
})

test.each([
  ['Crème Brûlée!', 'creme-brulee'],
  ['Чайник 2 л', 'чайник-2-л'],
  ['陶瓷 茶杯', '陶瓷-茶杯'],
  ['a/b?c#d', 'a-b-c-d'],
])('the slug of %j is %j', (name, slug) => {
  expect(slugify(name)).toBe(slug)
})
