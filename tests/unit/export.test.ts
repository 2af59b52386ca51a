import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { COMMAND_LINE } from '#domain/activity/log'
import { ensureCategory } from '#domain/catalog/categories'
import { readProduct } from '#domain/catalog/products'
import { addProductFromForm } from '#domain/catalog/editing/edit-products'
import { changeCurrency } from '#domain/shop/currency'
import { combinations } from '#shared/catalog/products'
import { productInput } from '#shared/schemas/products'
import { addProduct, freshDb } from '../support/db'
import { catalogOf, exportFile, importFile, ORIGIN } from '../support/importing'

/** Pieces of text that CSV, spreadsheets or the importer treat specially. */
const AWKWARD_PIECES = [
  '=',
  '+',
  '-',
  '@',
  "'",
  '"',
  ',',
  ';',
  '\\',
  '>',
  '<b>',
  '&',
  '0',
  '007',
  ' ',
  '\t',
  'é',
  '茶',
  'ש',
  '🌲',
  'a',
  'Title',
  'Default Title',
]

const BYTE_ORDER_MARK_AND_HEADER = /^\uFEFFHandle,Title,Body \(HTML\),.*\r\n/
const FORMULA_START = /^[=+\-@]/
const NEGATIVE_INTEGER = /^-\d+$/

// Four options of two values each.
const MAX_VARIANTS = 16

function distinct(item, { min = 0, max }) {
  return fc.uniqueArray(item, { minLength: min, maxLength: max })
}

function orNull(item) {
  return fc.option(item, { freq: 3 })
}

/** A record for each of some distinct keys. */
function recordsFor(keys, fieldsOf) {
  return keys.chain(chosenKeys => {
    const records = chosenKeys.map(key => fc.record(fieldsOf(key)))
    return fc.tuple(...records)
  })
}

const anyText = fc
  .array(fc.constantFrom(...AWKWARD_PIECES), { minLength: 1, maxLength: 4 })
  .map(pieces => pieces.join('').trim())
  .filter(Boolean)

const anyUrl = fc.constantFrom(
  'https://pictures.example/a,b.jpg',
  'https://pictures.example/w_1,https://other.example/c.png',
  '/uploads/abc-1600.webp',
)

const htmlPiece = fc.oneof(anyText, fc.constantFrom('<p>', '</p>', '\r\n', '\\n'))
const anyHtml = fc.array(htmlPiece).map(pieces => pieces.join(''))

const anyImages = recordsFor(distinct(anyUrl, { max: 3 }), url => ({
  url: fc.constant(url),
  alt: anyText,
}))

const anyOptions = recordsFor(distinct(anyText, { max: 4 }), name => ({
  name: fc.constant(name),
  values: distinct(anyText, { min: 1, max: 2 }),
}))

function toValidVariant({ saving, ...variant }) {
  const isReduced = saving > 0 && variant.price !== null
  return {
    ...variant,
    compareAt: isReduced ? variant.price + saving : null,
    backorder: variant.backorder || variant.stock < 0,
  }
}

const anyVariant = fc
  .record({
    sku: orNull(anyText),
    price: orNull(fc.nat(2_000_000)),
    saving: fc.nat(2),
    stock: orNull(fc.integer({ min: -5, max: 2000 })),
    backorder: fc.boolean(),
    imageUrl: orNull(anyUrl),
  })
  .map(toValidVariant)

/** Shopify's format has no way to tell this option from having none. */
function isShopifyPlaceholder({ name, values }) {
  return name === 'Title' && values.includes('Default Title')
}

const anyProduct = fc
  .record({
    name: anyText,
    vendor: fc.oneof(fc.constant(''), anyText),
    featured: fc.boolean(),
    tags: distinct(anyText, { max: 3 }),
    status: fc.constantFrom('draft', 'active', 'archived'),
    descriptionHtml: anyHtml,
    images: anyImages,
    categories: fc.array(distinct(anyText, { min: 1, max: 2 }), { maxLength: 2 }),
    options: anyOptions,
    variantPool: fc.array(anyVariant, { minLength: MAX_VARIANTS, maxLength: MAX_VARIANTS }),
  })
  .filter(({ options }) => !options.some(isShopifyPlaceholder))

const anyCatalog = fc.record({
  products: fc.array(anyProduct, { minLength: 1, maxLength: 10 }),
  currency: fc.constantFrom('USD', 'JPY', 'KWD'),
})

function save(db, { categories, options, variantPool, ...values }) {
  const categoryIds = categories.map(path => ensureCategory(db, path))
  const optionNames = options.map(option => option.name)
  const variants = combinations(options).map((optionValues, index) => ({
    ...variantPool[index],
    options: optionValues,
  }))

  const input = productInput.parse({ ...values, slug: '', optionNames, categoryIds, variants })
  addProductFromForm(db, { name: 'test', role: 'admin' }, input)
}

function emptyShop(currency) {
  const db = freshDb()
  changeCurrency(db, COMMAND_LINE, currency)
  return db
}

/** Runs a check on each of the same 25 random shops and its exported file. */
async function forAnyExport(check) {
  const property = fc.asyncProperty(anyCatalog, async ({ products, currency }) => {
    const db = emptyShop(currency)
    for (const product of products) save(db, product)

    const file = await exportFile(db)
    await check({ db, file, currency })
  })
  await fc.assert(property, { seed: 5, numRuns: 25, endOnFailure: true })
}

function isFormula(cell) {
  return FORMULA_START.test(cell) && !NEGATIVE_INTEGER.test(cell)
}

test('any catalogue exports as a file that Excel opens, without formulas', async () => {
  await forAnyExport(({ file }) => {
    const text = readFileSync(file, 'utf8')
    const cells = parse(text).flat()

    expect(text).toMatch(BYTE_ORDER_MARK_AND_HEADER)
    expect(cells.filter(isFormula)).toEqual([])
  })
})

test('any export imports into another shop as the same catalogue', async () => {
  await forAnyExport(async ({ db, file, currency }) => {
    const otherDb = emptyShop(currency)

    const { errors } = await importFile(otherDb, file, { origin: ORIGIN })

    expect(errors).toEqual([])
    expect(catalogOf(otherDb)).toEqual(catalogOf(db))
  })
})

test('any export imports into its own shop without a change', async () => {
  await forAnyExport(async ({ db, file }) => {
    const result = await importFile(db, file, { origin: ORIGIN })

    expect(result).toMatchObject({ created: 0, updated: 0 })
  })
})

test('safety texts and contents come back from an export', async () => {
  const original = freshDb()
  const copy = freshDb()
  const safety = { manufacturer: 'Kiln Ltd\n1 Clay Lane', warnings: '- Keep from children' }
  const variants = [{ measure: { amount: 750, unit: 'l' } }]
  addProduct(original, { ...safety, variants })

  await importFile(copy, await exportFile(original))
  expect(catalogOf(copy)).toMatchObject([{ ...safety, variants }])
})

test('questions and lead times come along, and a download waits for its file', async () => {
  const [db, other] = [freshDb(), freshDb()]
  const making = {
    questions: [{ label: 'Text, "big"', required: true, maxLength: 9 }],
    leadDays: 10,
    noWithdrawal: true,
  }
  addProduct(db, making)
  addProduct(db, { variants: [{ fileIds: [1] }] })
  const file = await exportFile(db)
  await importFile(other, file)

  expect(readProduct(other, 1)).toMatchObject({ ...making, status: 'active' })
  expect(readProduct(other, 2)).toMatchObject({ awaitsFile: true, status: 'draft' })
  expect(await importFile(db, file)).toMatchObject({ unchanged: 2 })
})
