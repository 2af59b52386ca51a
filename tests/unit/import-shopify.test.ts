import { expect, test } from 'vitest'
import { freshDb } from '../support/db'
import { catalogOf, importContent, importFile } from '../support/importing'

const FILE = 'tests/fixtures/shopify.csv'

async function importSample() {
  const db = freshDb()
  const result = await importFile(db, FILE)
  return { db, result, catalog: catalogOf(db) }
}

test('a Shopify export is recognised, with a warning for each thing that is not kept', async () => {
  const { result } = await importSample()

  expect(result).toMatchObject({
    format: 'shopify',
    created: 3,
    errors: [],
    warnings: [
      { row: 2, code: 'markup_removed' },
      { row: 3, code: 'negative_stock' },
      { row: 6, code: 'no_price' },
    ],
  })
})

test("rows of one handle become one product, by Shopify's rules", async () => {
  const { catalog } = await importSample()

  expect(catalog).toMatchObject([
    {
      slug: 'cafe-jug',
      name: 'Café Jug',
      status: 'active',
      vendor: 'Kiln Works',
      tags: ['clay', 'gift'],
      categories: [['Jugs']],
      descriptionHtml: '<p>Pours well, every time.</p>',
      options: [{ name: 'Size', values: ['Small', 'Large'] }],
      images: [
        { url: 'https://pictures.example/jug.jpg', alt: 'Front' },
        { url: 'https://pictures.example/side.jpg', alt: '' },
      ],
      variants: [
        { sku: '00123', price: 1250, compareAt: 1500, stock: 4, backorder: false },
        { sku: 'JUG-L', price: 129_900, compareAt: null, stock: 0 },
      ],
    },
    { status: 'draft', options: [], variants: [{ price: 0, stock: null, backorder: true }] },
    { status: 'archived', variants: [{ price: null }] },
  ])
})

test('importing the same file again changes nothing', async () => {
  const { db } = await importSample()

  const result = await importFile(db, FILE)

  expect(result).toMatchObject({ created: 0, updated: 0, unchanged: 3 })
})

test('a column that is absent leaves its field alone, as does a variant that is', async () => {
  const { db, catalog: expected } = await importSample()
  expected[0].variants[1].price = 2000

  const text = 'URL handle,Option1 value,Option1 name,Price\ncafe-jug,Large,Size,20\n'
  const result = await importContent(db, text)

  expect(result).toMatchObject({ updated: 1, errors: [] })
  expect(result.catalog).toEqual(expected)
})
