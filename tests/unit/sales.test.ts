import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { showProductForEditing } from '#domain/catalog/editing/admin-products'
import { ensureCategory } from '#domain/catalog/categories'
import { showProduct } from '#domain/content/product-page'
import { deleteSale, followSales, saveSale } from '#domain/pricing/sales'
import { browse } from '../support/catalog'
import { addProduct, changeProduct, execute, freshDb, sellOne } from '../support/db'

const ACTOR = { name: 'Test' }
const SALE = {
  name: 'Sale',
  rate: 20_000,
  startsOn: null,
  endsOn: null,
  categoryIds: [],
  productIds: [],
}

let db
beforeEach(() => {
  db = freshDb()
})
afterEach(() => vi.useRealTimers())

function pricesOf({ slug }) {
  const [{ price, compareAt }] = showProduct(db, slug).variants
  return { price, compareAt }
}

function startSale(values, id) {
  return saveSale(db, ACTOR, { ...SALE, ...values }, { id })
}

test('a sale is for its categories, those inside them, and its products', async () => {
  const kitchen = ensureCategory(db, ['Kitchen'])
  addProduct(db, { name: 'Pan', categoryIds: [ensureCategory(db, ['Kitchen', 'Pans'])] })
  const rug = addProduct(db, { name: 'Rug', price: 999 })
  addProduct(db, { name: 'Vase', price: 900 })
  await startSale({ categoryIds: [kitchen], productIds: [rug.id] })
  addProduct(db, { name: 'Late', price: 500, categoryIds: [kitchen] })

  const { items } = await browse(db, { sort: 'price' })
  expect(items).toMatchObject([
    { name: 'Late', price: 400, compareAt: 500 },
    { name: 'Rug', price: 799, compareAt: 999 },
    { name: 'Pan', price: 800, compareAt: 1000 },
    { name: 'Vase', price: 900, compareAt: null },
  ])
  expect((await browse(db, { minPrice: 800, maxPrice: 800 })).items).toMatchObject([
    { name: 'Pan' },
  ])
})

test('shoppers pay the sale price, while staff go on seeing and editing their own', async () => {
  const mug = addProduct(db)
  const { id } = await startSale()
  changeProduct(db, mug.id, {}, { price: 2000 })

  expect(sellOne(db, mug.variantId).subtotal).toBe(1600)
  expect(showProductForEditing(db, mug.id).values.variants).toMatchObject([
    { price: 2000, compareAt: null },
  ])

  await deleteSale(db, ACTOR, id)
  expect(pricesOf(mug)).toEqual({ price: 2000, compareAt: null })
})

test('of two sales the larger counts, and a product that is taken out gets the other', async () => {
  const mug = addProduct(db)
  const jug = addProduct(db)
  await startSale({ rate: 10_000 })
  const { id } = await startSale({ rate: 50_000, productIds: [mug.id] })
  expect(pricesOf(mug).price).toBe(500)

  await startSale({ rate: 50_000, productIds: [jug.id] }, id)
  expect({ mug: pricesOf(mug).price, jug: pricesOf(jug).price }).toEqual({ mug: 900, jug: 500 })
})

test('a sale for a category that is gone is for nothing, and not for everything', async () => {
  const mug = addProduct(db)
  await startSale({ categoryIds: [999] })
  expect(pricesOf(mug).price).toBe(1000)
})

test('a sale starts and ends at midnight in the shop’s time zone', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2030-03-01T00:00:00Z') })
  execute(db, `update settings set time_zone = 'Asia/Tokyo'`)
  const mug = addProduct(db)
  await startSale({ startsOn: '2030-03-10', endsOn: '2030-03-11' })

  async function priceAt(time) {
    vi.setSystemTime(new Date(time))
    await followSales(db)
    return pricesOf(mug).price
  }
  expect(await priceAt('2030-03-09T14:59:59Z')).toBe(1000)
  expect(await priceAt('2030-03-09T15:00:00Z')).toBe(800)
  expect(await priceAt('2030-03-11T14:59:59Z')).toBe(800)
  expect(await priceAt('2030-03-11T15:00:00Z')).toBe(1000)
})

describe('under consumer rules, the struck-through price', () => {
  beforeEach(() => execute(db, 'update settings set consumer_rules = 1'))

  function letDaysPass(days) {
    execute(
      db,
      `update price_history set ended_at = strftime('%Y-%m-%dT%H:%M:%fZ', ended_at, ?)`,
      `-${days} days`,
    )
  }

  test.each([
    [29, 900],
    [31, 1000],
  ])('after a rise %i days before a sale is %i', async (days, compareAt) => {
    const mug = addProduct(db, { price: 900 })
    changeProduct(db, mug.id, {}, { price: 1000 })
    letDaysPass(days)
    await startSale()
    expect(pricesOf(mug)).toEqual({ price: 800, compareAt })

    // It stays for as long as the reduction does.
    letDaysPass(60)
    changeProduct(db, mug.id, { name: 'Renamed' })
    expect(pricesOf(mug)).toEqual({ price: 800, compareAt })
  })

  test('is left out if the price was as low within those days', async () => {
    const mug = addProduct(db)
    const { id } = await startSale()
    await deleteSale(db, ACTOR, id)
    letDaysPass(10)
    await startSale()

    expect(pricesOf(mug)).toEqual({ price: 800, compareAt: null })
  })

  test('is the merchant’s own until there is a history', () => {
    const mug = addProduct(db, { variants: [{ price: 1000, compareAt: 3000 }] })
    expect(pricesOf(mug)).toEqual({ price: 1000, compareAt: 3000 })

    changeProduct(db, mug.id, {}, { price: 700 })
    expect(pricesOf(mug)).toEqual({ price: 700, compareAt: 1000 })
  })
})
