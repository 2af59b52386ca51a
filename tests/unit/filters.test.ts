import { expect, test } from 'vitest'
import { listFilters } from '#domain/catalog/browsing/filter-panel'
import { findProducts } from '#domain/catalog/browsing/find-products'
import { moveStock } from '#domain/catalog/stock'
import { catalogQuery } from '#shared/schemas/catalog'
import { compareValues } from '#shared/catalog/value-order'
import { browse, names } from '../support/catalog'
import { addProduct, changeProduct, freshDb } from '../support/db'

function addShirt(db, name, variants, values = {}) {
  return addProduct(db, { name, optionNames: ['Colour', 'Size'], variants, ...values })
}

async function countsOf(db, query = {}) {
  const filters = listFilters(await findProducts(db, catalogQuery.parse(query)))
  const entries = filters.flatMap(filter => filter.values).map(({ text, count }) => [text, count])
  return Object.fromEntries(entries)
}

function shirtShop() {
  const db = freshDb()
  const crossed = [
    { options: ['Red', 'S'], price: 2000 },
    { options: ['Blue', 'M'], price: 8000, imageUrl: '/demo/blue.svg' },
  ]
  addShirt(db, 'Crossed', crossed, { vendor: 'Acme', tags: ['Cotton', 'cotton'] })
  addShirt(db, 'Straight', [{ options: ['red', 'M'], price: 5000, stock: 0 }], { vendor: 'Bolt' })
  return db
}

test.each([
  [{ option: ['Colour:Red', 'Size:M'] }, ['Straight']],
  [{ option: ['colour:RED', 'Colour:Blue'] }, ['Crossed', 'Straight']],
  [{ option: 'Size:M', inStock: '1' }, ['Crossed']],
  [{ option: 'Size:S', minPrice: 7000 }, []],
  [{ minPrice: 7000, maxPrice: 9000 }, ['Crossed']],
  [{ minPrice: 3000, maxPrice: 4000 }, []],
  [{ vendor: ['Acme', 'Bolt'], tag: 'COTTON' }, ['Crossed']],
  [{ option: 'Size:XXL' }, []],
  [{ q: 'straigt', option: 'Size:M' }, ['Straight']],
  [{ option: '', vendor: '' }, ['Crossed', 'Straight']],
])('%j finds %j', async (query, expected) => {
  expect(await names(shirtShop(), { ...query, sort: 'name' })).toEqual(expected)
})

test('a filtered card is that of the variant that matches, and sorts by its price', async () => {
  const { items } = await browse(shirtShop(), { option: 'Size:M', sort: 'price' })

  expect(items).toMatchObject([
    { name: 'Straight', price: 5000, available: false },
    { name: 'Crossed', price: 8000, priceVaries: false, imageUrl: '/demo/blue.svg', variantId: 2 },
  ])
})

test('a product is listed at the lowest price that can be paid, as stock comes and goes', async () => {
  const db = freshDb()
  const { variants } = addShirt(db, 'Shirt', [
    { options: ['Red', 'S'], price: 1500, stock: 1 },
    { options: ['Red', 'M'], price: 6000, stock: 1 },
  ])
  async function listedAfter(index, change) {
    moveStock(db, [{ variantId: variants[index].id, change }], { reason: 'sale' })
    const { items } = await browse(db)
    const cheap = await browse(db, { maxPrice: 2000 })
    return { price: items[0].price, isUnder20: cheap.total === 1 }
  }

  expect(await listedAfter(0, -1)).toEqual({ price: 6000, isUnder20: false })
  expect(await listedAfter(1, -1)).toEqual({ price: 1500, isUnder20: true })
  expect(await listedAfter(1, 1)).toEqual({ price: 6000, isUnder20: false })
})

test('a chosen value that finds nothing stays in its filter', async () => {
  expect(await countsOf(shirtShop(), { option: 'Fit:Slim' })).toEqual({ 'Fit:Slim': 0 })
})

test('counts follow an edit, and leave out drafts', async () => {
  const db = shirtShop()
  expect(await countsOf(db)).toMatchObject({ 'Colour:Red': 2, Cotton: 1 })

  changeProduct(db, 1, { status: 'draft' })
  expect(await countsOf(db)).not.toHaveProperty('Cotton')
})

test('a filter’s values come as sizes, then numbers, then words', () => {
  const inOrder = [
    'XS',
    'Small',
    'M',
    'XL',
    '0.25 l',
    '0,5 l',
    '2 l',
    '10 l',
    'Écru',
    'green',
    'Red',
  ]
  expect(inOrder.toReversed().sort(compareValues)).toEqual(inOrder)
})
