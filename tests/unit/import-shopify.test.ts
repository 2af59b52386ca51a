import { expect, test } from 'vitest'
import { freshDb, testFile } from '../support/db'
import { catalogOf, importFile } from '../support/importing'

const FILE = 'tests/fixtures/shopify.csv'

test("rows of one handle become one product, by Shopify's rules", async () => {
  const db = freshDb()
  const result = await importFile(db, FILE)
  expect(result).toMatchObject({
    format: 'shopify',
    created: 3,
    errors: [],
    warnings: ['2 column_unread', '2 markup_removed', '3 negative_stock', '6 no_price'],
  })
  expect(catalogOf(db)).toMatchObject([
    {
      ...{
        slug: 'cafe-jug',
        name: 'Café Jug',
        status: 'active',
        vendor: 'Kiln Works',
        tags: ['clay', 'gift'],
        categories: [['Jugs']],
        descriptionHtml: '<p>Pours well, every time.</p>',
      },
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
  expect(await importFile(db, FILE)).toMatchObject({ created: 0, updated: 0, unchanged: 3 })
})

test('a column that is absent leaves its field alone, as does a variant that is', async () => {
  const db = freshDb()
  await importFile(db, FILE)
  const expected = catalogOf(db)
  expected[0].variants[1].price = 2000
  expect(
    await importFile(
      db,
      testFile('URL handle,Option1 value,Option1 name,Price\ncafe-jug,Large,Size,20\n'),
    ),
  ).toMatchObject({ updated: 1, errors: [] })
  expect(catalogOf(db)).toEqual(expected)
})
