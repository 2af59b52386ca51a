import { expect, test } from 'vitest'
import { addProduct, freshDb, testFile } from '../support/db'
import { catalogOf, importFile } from '../support/importing'

/** Imports a sample and then a file that says less, which must change the catalogue only as `change` does. */
async function expectOnly(sample, text, change) {
  const db = freshDb()
  await importFile(db, `tests/fixtures/${sample}.csv`)
  const expected = catalogOf(db)
  change(expected)
  expect(await importFile(db, testFile(text))).toMatchObject({ created: 0, errors: [] })
  expect(catalogOf(db)).toEqual(expected)
}

test("a Shopify export filtered to later rows leaves the product's own fields alone", () =>
  expectOnly(
    'shopify',
    'Handle,Title,Body (HTML),Tags,Published,Option1 Name,Option1 Value,Variant Price,Image Src\ncafe-jug,,,,,,Large,20,\n',
    ([jug]) => (jug.variants[1].price = 2000),
  ))

test('a few columns of a WooCommerce export update it', () =>
  expectOnly(
    'woocommerce',
    'ID,SKU,Name,Stock\n10,APRON,Crêpe Apron,\n12,APRON-B,Apron - Blue,8\n14,,Hidden Spoon,2\n',
    ([apron, , spoon]) => {
      apron.variants[2].stock = 8
      spoon.variants[0].stock = 2
    },
  ))

test('a sale price alone keeps the regular one', () =>
  expectOnly('woocommerce', 'SKU,Sale price\nAPRON-B,999\n', ([apron]) =>
    Object.assign(apron.variants[2], { price: 99_900, compareAt: 129_900 }),
  ))

test('"in stock" as 1 and 0 is not a count', () =>
  expectOnly('sheet', 'SKU,In stock?\n00123,1\nT-2,0\n', ([, cup]) => (cup.variants[0].stock = 0)))

async function inTurn(...texts) {
  const db = freshDb()
  let result
  for (const text of texts) result = await importFile(db, testFile(text))
  return { ...result, catalog: catalogOf(db) }
}

const OPTIONS = 'Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value\n'

test('options in another order are the same variants, and other options replace them', async () => {
  const first = `${OPTIONS}tee,Tee,Size,S,Colour,Red\n`
  expect(await inTurn(first, `${OPTIONS}tee,Tee,Colour,Red,Size,S\n`)).toMatchObject({
    warnings: [],
    catalog: [{ variants: [{ options: ['Red', 'S'] }] }],
  })
  expect(await inTurn(first, `${OPTIONS}tee,Tee,Fit,Slim,Colour,Red\n`)).toMatchObject({
    warnings: ['2 variants_replaced'],
    catalog: [{ variants: [{ options: ['Slim', 'Red'] }] }],
  })
})

test('namesakes with and without a SKU import twice', async () => {
  const text = 'Name,SKU,Price\nMug,A1,10\nMug,,12\n'
  expect(await inTurn(text, text)).toMatchObject({ errors: [], unchanged: 2 })
})

test('mixed headers, a blank count that is out of stock, and an empty category path are all read', async () => {
  expect(
    (await inTurn('Name,Regular price,Stock,In stock,Category,Image\nMug,5,,no, > ,\n')).catalog,
  ).toMatchObject([{ categories: [], variants: [{ price: 500, stock: 0 }] }])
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
  await importFile(db, testFile('Handle,Title,Option1 Name,Option1 Value\ntee,Tee,Size,S\n'))
  expect(catalogOf(db)).toMatchObject([{ vendor: '', variants: [{ options: ['S'] }] }])
})
