import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { freshDb } from '../support/db'
import { importContent, importIntoNewShop } from '../support/importing'

// Guesses that would cost money.

const EVEN_SO = { skipInvalid: true }

describe('a column that is not understood', () => {
  test.each([
    ['Discount %', '20'],
    ['Price (old)', '30'],
    ['Preis Aktion', '5'],
    ['Hidden', '1'],
    ['Units available', '0'],
    ['Uitverkocht', 'ja'],
    ['Price', '9'],
    ['Varasto', '0'],
    ['Now', '7.50'],
  ])('stops a sheet if it is “%s”', async (header, value) => {
    const sheet = `Name,Price,${header}\nMug,24,${value}`
    expect(await importIntoNewShop(sheet, EVEN_SO)).toMatchObject({
      errors: [{ code: 'column_unsure' }],
      catalog: [],
    })

    const answered = await importIntoNewShop(sheet, { mapping: { 3: 'ignore' } })
    expect(answered.catalog).toMatchObject([{ variants: [{ price: 2400 }] }])
  })

  test.each([
    ['Shelf', '7'],
    ['Wholesale price', '7'],
    ['Product URL', 'blue-mug'],
  ])('is only named if it is “%s”', async (header, value) => {
    const { warnings, catalog } = await importIntoNewShop(`${header},Title,Price\n${value},Mug,24`)
    expect({ warnings, catalog }).toMatchObject({
      warnings: [{ code: 'column_unread' }],
      catalog: [{ name: 'Mug', variants: [{ price: 2400 }] }],
    })
  })

  test('stops a WooCommerce file in a language whose word for stock is not known', async () => {
    const file = 'ID,Tipo,SKU,Name,Regular price,Magazzino\n1,simple,A,Tazza,5,0'
    expect((await importIntoNewShop(file, EVEN_SO)).errors).toMatchObject([
      { code: 'column_unsure' },
    ])
  })
})

test.each([
  'Sale Date,Item Name,Buyer,Quantity,Price\n01/02/26,Mug,someone,1,24',
  'Order Number,Name,Product,Price\n7,A Buyer,Mug,24',
  'Date,Item,Quantity,Price\n2026-01-02,Mug,1,24',
  'Name,Email,City\nA Buyer,a@example.com,Oslo',
])('a file of another kind never becomes products: %j', async file => {
  const { errors, catalog } = await importIntoNewShop(file, EVEN_SO)
  expect(errors).toContainEqual(expect.objectContaining({ code: 'other_kind' }))
  expect(catalog).toEqual([])
})

describe('a sale price', () => {
  test('counts only if it is switched on', async () => {
    const sheet = 'Name,Price,Sale Price,On Sale\nA,24,0,No\nB,24,20,No\nC,24,20,Yes'
    const { catalog } = await importIntoNewShop(sheet)
    expect(catalog.map(product => product.variants[0].price)).toEqual([2400, 2400, 2000])
  })

  test('of 0 is not taken as free without a switch', async () => {
    const { errors } = await importIntoNewShop('Name,Price,Sale Price\nA,24,0')
    expect(errors).toEqual([{ row: 2, code: 'sale_price_zero' }])
  })
})

test.each(['¿En inventario?', '¿Existencias?', '¿En stock?'])(
  '“%s” of 0 is sold out',
  async header => {
    const file = `ID,Tipo,Nombre,${header},Inventario,Precio normal\n1,simple,Taza,0,,5`
    expect((await importIntoNewShop(file)).catalog).toMatchObject([{ variants: [{ stock: 0 }] }])
  },
)

describe('a corrected option value', () => {
  const HEADER =
    'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Inventory Qty'

  async function correct(before, after) {
    const db = freshDb()
    const fileOf = rows => [HEADER, ...rows.map(row => `tee,Tee,Size,${row},9,5`)].join('\n')
    await importContent(db, fileOf(before))
    const { catalog } = await importContent(db, fileOf(after))
    return catalog[0].variants.map(({ options, sku }) => `${options},${sku ?? ''}`)
  }

  test('keeps its variant, by its case or by its SKU', async () => {
    expect(await correct(['small,', 'L,B'], ['Small,', 'Large,B'])).toEqual(['Small,', 'Large,B'])
  })

  test('does not go by a SKU that several have, or against the values', async () => {
    expect(await correct(['S,A', 'M,A'], ['L,A'])).toEqual(['S,A', 'M,A', 'L,A'])
    expect(await correct(['S,A', 'M,B'], ['S,B', 'M,A'])).toEqual(['S,B', 'M,A'])
  })
})

describe('an encoding that is not Unicode', () => {
  test.each([
    { encoding: 'windows-1250', name: 'Koření' },
    { encoding: 'windows-1252', name: 'Smørrebrød' },
    { encoding: 'windows-1254', name: 'Kaşık' },
    { encoding: 'macintosh', name: 'Téléphone' },
    { encoding: 'shift_jis', name: 'お茶とカップ' },
    { encoding: 'gbk', name: '茶杯' },
    { encoding: 'euc-kr', name: '보리차' },
  ])('is found for $name in $encoding, with a warning', async ({ encoding, name }) => {
    const file = iconv.encode(`Name,Price\n${name},5\n`, encoding)
    const { catalog, warnings } = await importIntoNewShop(file)

    expect(catalog[0].name).toBe(name)
    expect(warnings).toEqual([{ code: 'encoding_guessed' }])
  })

  test('is found from a word that comes after 300 kB of plain ASCII', async () => {
    const filler = Array.from({ length: 6 }, (_, index) => `A${index},5,${'x '.repeat(25_000)}`)
    const rows = ['Name,Price,Description', ...filler, 'Crème brûlée,5,']
    const { catalog } = await importIntoNewShop(iconv.encode(rows.join('\n'), 'windows-1252'))

    expect(catalog.at(-1).name).toBe('Crème brûlée')
  })
})

test('a blank in a stocktake leaves the count, and only “unlimited” ends it', async () => {
  const db = freshDb()
  await importContent(db, 'Name,SKU,Price,Stock\nA,A,5,0\nB,B,5,0')
  const { catalog } = await importContent(db, 'SKU,Stock\nA,\nB,Unlimited')
  expect(catalog.map(product => product.variants[0].stock)).toEqual([0, null])
})

test('a SKU that a spreadsheet has rounded does not overwrite another product', async () => {
  const db = freshDb()
  await importContent(db, 'Name,SKU,Price\nMug,4.00638E+12,20')
  const { catalog } = await importContent(db, 'Name,SKU,Price\nCup,4.00638E+12,5')
  expect(catalog.map(product => product.name)).toEqual(['Mug', 'Cup'])
})

test('another currency’s sign gets a warning', async () => {
  const { warnings } = await importIntoNewShop('Name,Price\nA,$5\nB,¥2000')
  expect(warnings).toEqual([{ row: 3, code: 'currency_sign' }])
})
