import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { migrate } from '#db/migrate'
import { addItem } from '#domain/cart/changes'
import { createProduct, readProduct, replaceProduct } from '#domain/catalog/products'
import { readConfig } from '#platform/config'
import { openFolder } from '#platform/data-folder'
import { placeOrder } from '#domain/orders/place'
import { quote } from '#domain/orders/quote'
import { optionsOf } from '#shared/catalog'
import { orderInput } from '#shared/schemas/checkout'
import { scratchFolder, startShop } from './server'
import { ADDRESS } from './visitor'

export function openDb(folder) {
  const db = openFolder(readConfig({ PINECART_DATA: folder }))
  migrate(db, 'db/migrations')
  return db
}

/** A folder that lasts as long as the test. */
export function testFolder() {
  const folder = scratchFolder()
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export function testFile(content, name = 'file.csv') {
  const path = join(testFolder(), name)
  writeFileSync(path, content)
  return path
}

/** A new shop in a real SQLite file. */
export function freshDb() {
  const db = openDb(testFolder())
  onTestFinished(() => db.$client.close())
  return db
}

/** The built server for one test file, with a second connection to its database for arranging and checking. */
export function useServer(settings, args) {
  const shop = {}
  beforeAll(async () => {
    Object.defineProperties(
      shop,
      Object.getOwnPropertyDescriptors(
        await startShop(await (typeof settings === 'function' ? settings() : settings), args),
      ),
    )
    shop.db = openDb(shop.folder)
  })
  afterAll(async () => {
    shop.db.$client.close()
    await shop.stop()
  })
  return shop
}

export const rows = (db, sql, ...values) => db.$client.prepare(sql).all(...values)
export const value = (db, sql, ...values) =>
  db.$client
    .prepare(sql)
    .pluck()
    .get(...values)
export const execute = (db, sql, ...values) => db.$client.prepare(sql).run(...values)

/** An active product. `price`, `stock`, `sku` and `backorder` describe its one variant, unless `variants` is given. */
export function addProduct(
  db,
  {
    price = 1000,
    stock = null,
    sku = null,
    backorder = false,
    variants = [{}],
    optionNames = [],
    ...product
  } = {},
) {
  const full = variants.map(variant => ({
    options: [],
    sku,
    price,
    compareAt: null,
    stock,
    backorder,
    imageUrl: null,
    ...variant,
  }))
  const saved = readProduct(
    db,
    createProduct(
      db,
      {
        ...{
          name: 'Plain Mug',
          slug: '',
          status: 'active',
          featured: false,
          vendor: '',
          tags: [],
          images: [],
          descriptionHtml: '',
          sourceId: null,
          demo: false,
          categoryIds: [],
        },
        ...product,
        options: optionsOf(optionNames, full),
        variants: full,
      },
      { reason: 'initial' },
    ),
  )
  return { ...saved, variantId: saved.variants[0].id }
}

export function changeProduct(db, id, changes, variantChanges = {}) {
  const product = readProduct(db, id)
  replaceProduct(
    db,
    id,
    {
      ...product,
      ...changes,
      variants: product.variants.map(variant => ({ ...variant, ...variantChanges })),
    },
    { reason: 'edited' },
  )
}

/** Places a guest's order for one unit, without going through HTTP. */
export function sellOne(db, variantId) {
  const owner = { token: addItem(db, {}, { variantId, quantity: 1 }).token }
  const { shippingMethodId, totals } = quote(db, owner, { country: 'US', region: '' })
  const input = orderInput.parse({
    email: 'shopper@example.com',
    address: ADDRESS,
    shippingMethodId,
    paymentMethod: 'manual',
    expectedTotal: totals.total,
  })
  return placeOrder(db, owner, { ...input, idempotencyKey: 'key', language: 'en' })
}

export const stockOf = (db, variantId) =>
  value(db, 'select stock from variants where id = ?', variantId)

/** Everything in the database but what changes by itself, to show that a refused request changed nothing. */
export function dump(db) {
  const tables = rows(
    db,
    `select name from sqlite_master where type = 'table' and name not like 'product_search%' and name not in ('rate_limits', 'schedule')`,
  )
  return Object.fromEntries(tables.map(({ name }) => [name, rows(db, `select * from ${name}`)]))
}
