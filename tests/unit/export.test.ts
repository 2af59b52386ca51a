import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { COMMAND_LINE } from '#domain/activity/log'
import { ensureCategory } from '#domain/catalog/categories'
import { saveProduct } from '#domain/catalog/edit'
import { changeCurrency } from '#domain/settings/currency'
import { combinations } from '#shared/catalog'
import { productInput } from '#shared/schemas/products'
import { freshDb } from '../support/db'
import { catalogOf, exportFile, importFile, ORIGIN } from '../support/importing'

const pieces = [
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
const text = fc
  .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 })
  .map(parts => parts.join('').trim())
  .filter(Boolean)
const some = (item, maxLength, minLength = 0) => fc.uniqueArray(item, { minLength, maxLength })
const maybe = item => fc.option(item, { freq: 3 })
const url = fc.constantFrom(
  'https://pictures.example/a,b.jpg',
  'https://pictures.example/w_1,https://other.example/c.png',
  '/uploads/abc-1600.webp',
)

const variant = fc
  .record({
    sku: maybe(text),
    price: maybe(fc.nat(2_000_000)),
    more: fc.nat(2),
    stock: maybe(fc.integer({ min: -5, max: 2000 })),
    backorder: fc.boolean(),
    imageUrl: maybe(url),
  })
  .map(({ more, ...variant }) => ({
    ...variant,
    compareAt: more && variant.price !== null ? variant.price + more : null,
    backorder: variant.backorder || variant.stock < 0,
  }))

const product = fc
  .record({
    ...{
      name: text,
      vendor: fc.oneof(fc.constant(''), text),
      featured: fc.boolean(),
      tags: some(text, 3),
      status: fc.constantFrom('draft', 'active', 'archived'),
    },
    descriptionHtml: fc
      .array(fc.oneof(text, fc.constantFrom('<p>', '</p>', '\r\n', '\\n')))
      .map(parts => parts.join('')),
    images: some(url, 3).chain(urls =>
      fc.tuple(...urls.map(url => fc.record({ url: fc.constant(url), alt: text }))),
    ),
    categories: fc.array(some(text, 2, 1), { maxLength: 2 }),
    options: some(text, 4).chain(names =>
      fc.tuple(
        ...names.map(name => fc.record({ name: fc.constant(name), values: some(text, 2, 1) })),
      ),
    ),
    details: fc.array(variant, { minLength: 16, maxLength: 16 }),
    // Shopify's format has no way to tell this one from a product without options.
  })
  .filter(
    ({ options }) =>
      !options.some(({ name, values }) => name === 'Title' && values.includes('Default Title')),
  )

test('any catalogue exports without formulas, and imports back identical', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(product, { minLength: 1, maxLength: 10 }),
      fc.constantFrom('USD', 'JPY', 'KWD'),
      async (products, currency) => {
        const [from, to] = [freshDb(), freshDb()]
        for (const db of [from, to]) changeCurrency(db, currency)
        for (const { categories, options, details, ...values } of products) {
          saveProduct(
            from,
            COMMAND_LINE,
            productInput.parse({
              ...{ ...values, slug: '', optionNames: options.map(({ name }) => name) },
              categoryIds: categories.map(path => ensureCategory(from, path)),
              variants: combinations(options).map((options, index) => ({
                ...details[index],
                options,
              })),
            }),
          )
        }
        const file = await exportFile(from)
        const written = readFileSync(file, 'utf8')
        expect(written).toMatch(/^\uFEFFHandle,Title,Body \(HTML\),.*\r\n/)
        expect(
          parse(written)
            .flat()
            .filter(cell => /^[=+\-@]/.test(cell) && !/^-\d+$/.test(cell)),
        ).toEqual([])

        expect((await importFile(to, file, { origin: ORIGIN })).errors).toEqual([])
        expect(catalogOf(to)).toEqual(catalogOf(from))
        expect(await importFile(from, file, { origin: ORIGIN })).toMatchObject({
          created: 0,
          updated: 0,
        })
      },
    ),
    { seed: 5, numRuns: 25, endOnFailure: true },
  ))
