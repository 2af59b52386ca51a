import { expect, test } from 'vitest'
import { readProduct } from '#domain/catalog/products'
import { addProduct, freshDb } from '../support/db'
import { catalogOf, importContent, importFile, importIntoNewShop } from '../support/importing'

async function shopWithSample(name) {
  const db = freshDb()
  await importFile(db, `tests/fixtures/${name}.csv`)
  return db
}

/** Imports a file that must create nothing, and must leave the catalogue as `expected`. */
async function expectUpdate(db, text, expected) {
  const result = await importContent(db, text)
  expect(result).toMatchObject({ created: 0, errors: [] })
  expect(result.catalog).toEqual(expected)
}

/** Imports two files into a new shop, and gives the result of the second. */
async function importBoth(first, second) {
  const db = freshDb()
  await importContent(db, first)
  return importContent(db, second)
}

test("a Shopify export filtered to later rows leaves the product's own fields alone", async () => {
  const db = await shopWithSample('shopify')
  const expected = catalogOf(db)
  const [jug] = expected
  jug.variants[1].price = 2000

  const header =
    'Handle,Title,Body (HTML),Tags,Published,Option1 Name,Option1 Value,Variant Price,Image Src'
  await expectUpdate(db, `${header}\ncafe-jug,,,,,,Large,20,\n`, expected)
})

test('a few columns of a WooCommerce export update it', async () => {
  const db = await shopWithSample('woocommerce')
  const expected = catalogOf(db)
  const [apron, , spoon] = expected
  apron.variants[2].stock = 8
  spoon.variants[0].stock = 2

  const text =
    'ID,SKU,Name,Stock\n10,APRON,Crêpe Apron,\n12,APRON-B,Apron - Blue,8\n14,,Hidden Spoon,2\n'
  await expectUpdate(db, text, expected)
})

test('a sale price alone keeps the regular one', async () => {
  const db = await shopWithSample('woocommerce')
  const expected = catalogOf(db)
  const [apron] = expected
  apron.variants[2].price = 99_900
  apron.variants[2].compareAt = 129_900

  await expectUpdate(db, 'SKU,Sale price\nAPRON-B,999\n', expected)
})

test('"in stock" as 1 and 0 is not a count', async () => {
  const db = await shopWithSample('sheet')
  const expected = catalogOf(db)
  const [, cup] = expected
  cup.variants[0].stock = 0

  await expectUpdate(db, 'SKU,In stock?\n00123,1\nT-2,0\n', expected)
})

const TWO_OPTIONS = 'Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value\n'
const SMALL_RED_TEE = `${TWO_OPTIONS}tee,Tee,Size,S,Colour,Red\n`

test('options in another order are the same variants', async () => {
  const result = await importBoth(SMALL_RED_TEE, `${TWO_OPTIONS}tee,Tee,Colour,Red,Size,S\n`)

  expect(result).toMatchObject({
    warnings: [],
    catalog: [{ variants: [{ options: ['Red', 'S'] }] }],
  })
})

test('other options replace the variants', async () => {
  const result = await importBoth(SMALL_RED_TEE, `${TWO_OPTIONS}tee,Tee,Fit,Slim,Colour,Red\n`)

  expect(result).toMatchObject({
    warnings: [{ row: 2, code: 'variants_replaced' }],
    catalog: [{ variants: [{ options: ['Slim', 'Red'] }] }],
  })
})

test('namesakes with and without a SKU import twice', async () => {
  const text = 'Name,SKU,Price\nMug,A1,10\nMug,,12\n'

  const result = await importBoth(text, text)

  expect(result).toMatchObject({ errors: [], unchanged: 2 })
})

test('a stock list finds variants by SKU', async () => {
  const db = await shopWithSample('shopify')

  const { errors, catalog } = await importContent(db, 'SKU,Qty\n00123,9\njug-l,8\n')

  expect(errors).toEqual([])
  expect(catalog[0].variants).toMatchObject([{ stock: 9, price: 1250 }, { stock: 8 }])
})

test('products that share a SKU stay apart', async () => {
  const db = await shopWithSample('shopify')
  const text = 'Name,SKU,Price\nLeft,X,1\nRight,X,2\n'

  const first = await importContent(db, text)
  const second = await importContent(db, text)

  expect({ first, second }).toMatchObject({ first: { created: 2 }, second: { unchanged: 2 } })
})

test('mixed headers, a blank count that is out of stock, and an empty category path are all read', async () => {
  const text = 'Name,Regular price,Stock,In stock,Category,Image\nMug,5,,no, > ,\n'

  const { catalog } = await importIntoNewShop(text)

  expect(catalog).toMatchObject([{ categories: [], variants: [{ price: 500, stock: 0 }] }])
})

test("a product with a demo product's handle inherits nothing from it", async () => {
  const db = freshDb()
  addProduct(db, {
    slug: 'tee',
    demo: true,
    vendor: 'Demo',
    optionNames: ['Size'],
    variants: [{ options: ['XL'] }],
  })

  const text = 'Handle,Title,Option1 Name,Option1 Value\ntee,Tee,Size,S\n'
  const { catalog } = await importContent(db, text)

  expect(catalog).toMatchObject([{ vendor: '', variants: [{ options: ['S'] }] }])
})

test('an interrupted import is finished by running it again', async () => {
  const db = freshDb()
  const lines = Array.from({ length: 1500 }, (_, index) => `Item ${index},5\n`)
  const text = `Name,Price\n${lines.join('')}`

  let batches = 0
  function failInSecondBatch() {
    batches++
    if (batches > 1) throw new Error('Power cut')
  }
  const interrupted = importContent(db, text, { onProgress: failInSecondBatch })
  await expect(interrupted).rejects.toThrow('Power cut')

  const { created, unchanged, catalog } = await importContent(db, text)

  expect(created).toBeGreaterThan(0)
  expect(unchanged).toBeGreaterThan(0)
  expect(catalog).toHaveLength(1500)
})

test('a new price leaves what shipping, tax and safety go by', async () => {
  const db = freshDb()
  const fields = { taxClass: 'food', needsShipping: false, manufacturer: 'Maker', warnings: 'Hot' }
  const variant = { sku: 'TEA', weight: 280, barcode: '123', measure: { amount: 250, unit: 'kg' } }
  const { id } = addProduct(db, { ...fields, variants: [variant] })

  await importContent(db, 'SKU,Price\nTEA,12.00\n')
  expect(readProduct(db, id)).toMatchObject({ ...fields, variants: [{ ...variant, price: 1200 }] })
})
