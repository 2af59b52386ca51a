import { dirname } from 'node:path'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { write } from '#db/client'
import { browseProducts } from '#domain/catalog/browsing/browse'
import { addToRating } from '#domain/catalog/browsing/listings'
import { ensureCategory } from '#domain/catalog/categories'
import { deleteProduct } from '#domain/catalog/editing/edit-products'
import { countValues } from '#domain/catalog/memory-index/counts'
import { currentIndex, maintainIndex } from '#domain/catalog/memory-index/current'
import { findProducts } from '#domain/catalog/browsing/find-products'
import { readProduct, replaceProduct } from '#domain/catalog/products'
import { moveStock } from '#domain/catalog/stock'
import { deleteSale, saveSale } from '#domain/pricing/sales'
import { optionsOf, PRODUCT_SORTS } from '#shared/catalog/products'
import { catalogQuery } from '#shared/schemas/catalog'
import { browse, names } from '../support/catalog'
import { addProduct, changeProduct, freshDb, openDb, rows } from '../support/db'
import { countPlainly, listPlainly, readActiveProducts } from '../support/plain-catalog'

const ACTOR = { name: 'Test' }
const OPTION_NAMES = ['Colour', 'Size']
const CATEGORIES = [['Home'], ['Home', 'Kitchen'], ['Garden']]
const VALUES = {
  option: ['Colour:Red', 'Colour:Blue', 'Colour:Green', 'Size:S', 'Size:M', 'Fit:Slim'],
  vendor: ['Acme', 'Bolt'],
  tag: ['new', 'wool', 'gift'],
}

const price = fc.constantFrom(0, 500, 1000, 1500, 4000)
const variant = fc.record({
  options: fc.tuple(fc.constantFrom('Red', 'red', 'Blue', 'Green'), fc.constantFrom('S', 'M')),
  price: fc.option(price),
  stock: fc.option(fc.nat(1)),
  backorder: fc.constantFrom(false, false, true),
})
const product = fc.record({
  name: fc.constantFrom('Mug 2', 'Mug 10', 'Éclair plate', 'Vase', 'big mug'),
  status: fc.constantFrom('active', 'active', 'active', 'draft'),
  vendor: fc.constantFrom('', ...VALUES.vendor),
  tags: fc.subarray([...VALUES.tag, 'Wool']),
  paths: fc.subarray(CATEGORIES),
  variants: fc.uniqueArray(variant, {
    minLength: 1,
    maxLength: 5,
    selector: one => one.options.join(),
  }),
})
const edit = fc.record({
  kind: fc.constantFrom('add', 'replace', 'reprice', 'sell', 'restock', 'review', 'sale', 'delete'),
  pick: fc.nat(),
  product,
})
const query = fc.record({
  q: fc.constantFrom('', '', '', 'mug'),
  category: fc.constantFrom('', '', 'home', 'kitchen'),
  option: fc.subarray(VALUES.option.slice(0, -1), { maxLength: 3 }),
  vendor: fc.subarray(VALUES.vendor, { maxLength: 1 }),
  tag: fc.subarray(VALUES.tag, { maxLength: 2 }),
  minPrice: fc.constantFrom('', '', '', 500, 1200),
  maxPrice: fc.constantFrom('', '', '', 0, 1000),
  inStock: fc.constantFrom('', '1'),
  sort: fc.constantFrom(...PRODUCT_SORTS),
  page: fc.constantFrom(1, 1, 2, 3),
  pageSize: fc.constantFrom(3, 24),
})

function add(db, { paths, ...values }) {
  const categoryIds = paths.map(path => ensureCategory(db, path))
  addProduct(db, { ...values, categoryIds, optionNames: OPTION_NAMES })
}

function replace(db, stored, { paths, ...values }) {
  const variants = values.variants.map(one => ({
    sku: null,
    compareAt: null,
    imageUrl: null,
    ...one,
  }))
  const categoryIds = paths.map(path => ensureCategory(db, path))
  const options = optionsOf(OPTION_NAMES, variants)
  const draft = { ...stored, ...values, variants, categoryIds, options }
  replaceProduct(db, stored, draft, { reason: 'edited' })
}

async function startOrEndSale(db) {
  const [running] = rows(db, 'select id from sales')
  if (running) return deleteSale(db, ACTOR, running.id)

  const categoryIds = [ensureCategory(db, ['Home'])]
  const sale = { name: 'Sale', rate: 50_000, startsOn: null, endsOn: null, productIds: [] }
  return saveSale(db, ACTOR, { ...sale, categoryIds }, {})
}

async function apply(db, { kind, pick, product }) {
  const ids = rows(db, 'select id from products')
  const stored = readProduct(db, ids[pick % ids.length].id)
  const { id: variantId, stock } = stored.variants[pick % stored.variants.length]

  if (kind === 'add') add(db, product)
  if (kind === 'replace') replace(db, stored, product)
  if (kind === 'reprice') changeProduct(db, stored.id, {}, { price: product.variants[0].price })
  if (kind === 'sell' && stock > 0) moveStock(db, [{ variantId, change: -1 }], { reason: 'sale' })
  if (kind === 'restock') moveStock(db, [{ variantId, change: 1 }], { reason: 'edited' })
  if (kind === 'review') addToRating(db, stored.id, { stars: 1 + (pick % 5), count: 1 })
  if (kind === 'sale') await startOrEndSale(db)
  if (kind === 'delete') deleteProduct(db, ACTOR, stored.id)
}

async function expectPlainList(db, products, query) {
  const all = listPlainly(products, query)
  const hasPrice = query.minPrice !== undefined || query.maxPrice !== undefined
  const picksVariant = hasPrice || query.option.length > 0
  const onPage = all.slice((query.page - 1) * query.pageSize, query.page * query.pageSize)
  const items = onPage.map(({ product: _product, variantId, ...card }) =>
    picksVariant ? { ...card, variantId } : card,
  )

  const found = await findProducts(db, query)
  expect(await browseProducts(db, found)).toMatchObject({ total: all.length, items })
}

async function expectPlainCounts(db, products, query) {
  const found = await findProducts(db, query)
  const counts = countValues(found.selection)

  for (const [param, texts] of Object.entries(VALUES)) {
    for (const text of texts) {
      const count = counts.find(({ value }) => value === text.toLowerCase())?.count ?? 0
      expect({ text, count }).toEqual({ text, count: countPlainly(products, query, param, text) })
    }
  }
}

/** A second connection has its own index, as a second process would. */
function secondConnection(db) {
  const other = openDb(dirname(db.$client.name))
  onTestFinished(() => other.$client.close())
  return other
}

test.each([1, 2, 3])(
  'lists and counts follow the plain rules through edits, seed %i',
  async seed => {
    const writer = freshDb()
    const reader = secondConnection(writer)
    for (const path of CATEGORIES) ensureCategory(writer, path)
    write(writer, () => {
      for (const values of fc.sample(product, { seed, numRuns: 70 })) add(writer, values)
    })

    const step = fc.record({ edit, queries: fc.array(query, { minLength: 3, maxLength: 3 }) })
    for (const { edit, queries } of fc.sample(step, { seed, numRuns: 60 })) {
      await apply(writer, edit)
      const products = readActiveProducts(writer)

      for (const query of queries.map(one => catalogQuery.parse(one))) {
        await expectPlainList(reader, products, query)
        await expectPlainCounts(reader, products, query)
      }
      await maintainIndex(reader)
    }
  },
)

function shopOfMugs(count) {
  const db = freshDb()
  write(db, () => {
    for (let number = 1; number <= count; number++) addProduct(db, { name: `Mug ${number}` })
  })
  return db
}

test('all who ask while it is being built get the whole answer', async () => {
  const db = shopOfMugs(180)
  const pages = await Promise.all([browse(db), browse(db, { q: 'mug' }), browse(db)])

  expect(pages.map(page => page.total)).toEqual([180, 180, 180])
})

test('one change adds one row, and outdated rows are cleared away once there are many', async () => {
  const db = shopOfMugs(10)
  async function rowsAfterChanging(ids) {
    await currentIndex(db)
    for (const id of ids) changeProduct(db, id, {}, { price: 1 })
    await maintainIndex(db)
    return (await currentIndex(db)).variantIds.length
  }

  expect(await rowsAfterChanging([1])).toBe(11)
  expect(await rowsAfterChanging([2, 3, 4, 5, 6])).toBe(10)
})

test('a change that is rolled back never shows', async () => {
  const db = shopOfMugs(1)
  function renameAndFail() {
    changeProduct(db, 1, { name: 'Jug' })
    throw new Error('cut off')
  }

  await currentIndex(db)
  expect(() => write(db, renameAndFail)).toThrow('cut off')
  addProduct(db, { name: 'Vase' })
  expect(await names(db, { sort: 'name' })).toEqual(['Mug 1', 'Vase'])
})

test('a product counts once, however many of its variants have the value', async () => {
  const db = freshDb()
  for (const count of [1, 31, 100, 32, 64]) {
    const variants = Array.from({ length: count }, (_, size) => ({ options: ['Red', `${size}`] }))
    addProduct(db, { optionNames: OPTION_NAMES, variants, tags: ['wool'] })
  }

  const { selection } = await findProducts(db, catalogQuery.parse({}))
  const counts = Object.fromEntries(countValues(selection).map(one => [one.label, one.count]))
  expect(counts).toMatchObject({ Red: 5, wool: 5, 0: 5, 31: 3, 99: 1 })
})

test('a page is right even where the sample of its prices misleads', async () => {
  const db = freshDb()
  write(db, () => {
    for (let id = 1; id <= 200; id++) addProduct(db, { price: id % 16 === 1 ? id : 1000 + id })
  })

  const { items } = await browse(db, { sort: 'price', page: 2, pageSize: 12 })
  expect(items.slice(0, 3).map(item => item.price)).toEqual([193, 1002, 1003])
})

test('a product may be deleted between being found and being sorted', async () => {
  const db = shopOfMugs(3)
  const found = await findProducts(db, catalogQuery.parse({ sort: 'name' }))
  deleteProduct(db, ACTOR, 2)
  await currentIndex(db)

  const { items } = await browseProducts(db, found)
  expect(items.map(item => item.name)).toEqual(['Mug 1', 'Mug 3'])
})
