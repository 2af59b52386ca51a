import { copyFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { migrate } from '#db/migrate'
import { addItem } from '#domain/cart/changes'
import { createProduct, readProduct, replaceProduct } from '#domain/catalog/products'
import { readConfig } from '#platform/config'
import { databaseFile, openFolder } from '#platform/data-folder'
import { placeOrder } from '#domain/checkout/place-order'
import { showQuote } from '#domain/checkout/quote'
import { optionsOf } from '#shared/catalog/products'
import { orderInput } from '#shared/schemas/checkout'
import { scratchFolder, startShop } from './server'
import { ADDRESS } from './visitor'

export function openDb(folder) {
  const config = readConfig({ PINECART_DATA: folder })
  const db = openFolder(config)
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

function withMigratedDb(folder) {
  copyFileSync(process.env.MIGRATED_DB, databaseFile(folder))
  return folder
}

/** A new shop in a real SQLite file. */
export function freshDb() {
  const folder = withMigratedDb(testFolder())
  const db = openDb(folder)
  // No test here cuts the power, so none need wait for the disk.
  execute(db, 'pragma synchronous = off')
  onTestFinished(() => db.$client.close())
  return db
}

/**
 * The built server for one test file, with a second connection to its database for arranging and
 * checking.
 */
export function useServer(settings, args) {
  const shop = {}

  beforeAll(async () => {
    const env = typeof settings === 'function' ? await settings() : settings
    const folder = env?.PINECART_DATA ?? withMigratedDb(scratchFolder())
    const started = await startShop({ ...env, PINECART_DATA: folder }, args)
    // Unlike Object.assign, this keeps the getters, which follow a restart.
    Object.defineProperties(shop, Object.getOwnPropertyDescriptors(started))
    shop.db = openDb(shop.folder)
  })

  afterAll(async () => {
    shop.db.$client.close()
    await shop.stop()
  })

  return shop
}

/** Every row of a query. */
export function rows(db, sql, ...values) {
  return db.$client.prepare(sql).all(...values)
}

/** The first column of a query's first row. */
export function value(db, sql, ...values) {
  const statement = db.$client.prepare(sql).pluck()
  return statement.get(...values)
}

export function execute(db, sql, ...values) {
  return db.$client.prepare(sql).run(...values)
}

/**
 * An active product. `price`, `stock`, `sku` and `backorder` describe its one variant, unless
 * `variants` is given.
 */
export function addProduct(db, values = {}) {
  const {
    price = 1000,
    stock = null,
    sku = null,
    backorder = false,
    variants = [{}],
    optionNames = [],
    ...product
  } = values

  const defaultVariant = { sku, price, compareAt: null, stock, backorder, imageUrl: null }
  const wholeVariants = variants.map(variant => ({ options: [], ...defaultVariant, ...variant }))
  const draft = {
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
    ...product,
    options: optionsOf(optionNames, wholeVariants),
    variants: wholeVariants,
  }

  const id = createProduct(db, draft, { reason: 'initial' })
  const saved = readProduct(db, id)
  return { ...saved, variantId: saved.variants[0].id }
}

/** `variantChanges` apply to every variant. */
export function changeProduct(db, id, changes, variantChanges = {}) {
  const product = readProduct(db, id)
  const variants = product.variants.map(variant => ({ ...variant, ...variantChanges }))
  replaceProduct(db, product, { ...product, ...changes, variants }, { reason: 'edited' })
}

/** Places a guest's order for one unit, without going through HTTP. */
export function sellOne(db, variantId) {
  const { token } = addItem(db, {}, { variantId, quantity: 1 })
  const owner = { token }

  const { shippingMethodId, totals } = showQuote(db, owner, { ...ADDRESS, region: '' })
  const input = orderInput.parse({
    email: 'shopper@example.com',
    address: ADDRESS,
    shippingMethodId,
    paymentMethod: 'manual',
    expectedTotal: totals.total,
  })
  return placeOrder(db, owner, { ...input, language: 'en' })
}

export function stockOf(db, variantId) {
  return value(db, 'select stock from variants where id = ?', variantId)
}

const STABLE_TABLES_SQL = `
  select name from sqlite_master
  where type = 'table' and name not like 'product_search%' and name not in ('rate_limits', 'schedule')
`

export function stableTables(db) {
  return rows(db, STABLE_TABLES_SQL).map(({ name }) => name)
}

/**
 * Everything in the database but what changes by itself, to show that a refused request changed
 * nothing.
 */
export function dump(db) {
  const rowsByTable = {}
  for (const name of stableTables(db)) {
    rowsByTable[name] = rows(db, `select * from ${name}`)
  }
  return rowsByTable
}
