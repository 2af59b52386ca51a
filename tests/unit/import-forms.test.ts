import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { stringify } from 'csv-stringify/sync'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { freshDb, testFile } from '../support/db'
import { catalogOf, importFile } from '../support/importing'

async function imported(content, choices) {
  const db = freshDb()
  return { ...(await importFile(db, testFile(content), choices)), catalog: catalogOf(db) }
}

const isPrice = cell => /^\d+\.\d\d$/.test(cell)
const withPrices = (rows, locale, options) =>
  rows.map(row =>
    row.map(cell =>
      isPrice(cell)
        ? Number(cell).toLocaleString(locale, { minimumFractionDigits: 2, ...options })
        : cell,
    ),
  )

const FORMS = {
  'UTF-8 with a BOM': rows => stringify(rows, { bom: true }),
  'UTF-16 with tabs': rows =>
    iconv.encode(stringify(rows, { delimiter: '\t' }), 'utf-16le', { addBOM: true }),
  'UTF-16 without a BOM': rows => iconv.encode(stringify(rows), 'utf-16be'),
  'Windows-1252': rows => iconv.encode(stringify(rows), 'windows-1252'),
  'a sep= line': rows =>
    `sep=;\r\n${stringify(rows, { delimiter: ';', record_delimiter: 'windows' })}`,
  'old Mac line endings': rows => stringify(rows, { record_delimiter: 'mac' }),
  'a title and empty rows above': rows => stringify([['Products, autumn'], [], [''], ...rows, []]),
  'short rows': rows => stringify(rows).replace(/,+$/gm, ''),
  'shouted, padded headers': ([header, ...rows]) =>
    stringify([header.map(name => ` ${name.toUpperCase().replaceAll(' ', '_')} `), ...rows]),
  '1.299,00 with semicolons': rows => stringify(withPrices(rows, 'de'), { delimiter: ';' }),
  '1 299,00 €': rows => stringify(withPrices(rows, 'fr', { style: 'currency', currency: 'EUR' })),
  '$1,299.00': rows => stringify(withPrices(rows, 'en', { style: 'currency', currency: 'USD' })),
  '1.299E+03': rows =>
    stringify(
      rows.map(row =>
        row.map(cell =>
          isPrice(cell)
            ? Number(cell)
                .toExponential()
                .replace(/e([+-])/, 'E$10')
            : cell,
        ),
      ),
    ),
  '1.0 for 1': rows =>
    stringify(rows.map(row => row.map(cell => (/^[1-9]\d?$/.test(cell) ? `${cell}.0` : cell)))),
  'dates as words and as serial numbers': rows =>
    stringify(rows).replace('2001-01-01', '1 Jan 2001').replace('2001-02-01', '36923'),
  'a workbook': rows =>
    writeWorkbook(
      rows.map(row => row.map(cell => (isPrice(cell) ? Number(cell) : cell || null))),
    ).toBuffer(),
}

describe.each(['shopify', 'woocommerce', 'sheet'])('the %s sample', name => {
  const text = readFileSync(`tests/fixtures/${name}.csv`, 'utf8')
  test.each(Object.keys(FORMS))('reads the same as %s', async form => {
    const { catalog, errors } = await imported(await FORMS[form](parse(text)))
    expect([errors, catalog.length]).toEqual([[], 3])
    expect(catalog).toEqual((await imported(text)).catalog)
  })
})

const prices = ({ catalog }) => catalog.map(product => product.variants[0].price)
const sheet = (...cells) =>
  stringify([['Name', 'Price'], ...cells.map((cell, index) => [`Item ${index}`, cell])])

test('the whole column decides what 1,299 means, and alone it is asked about', async () => {
  expect(prices(await imported(sheet('1,299', '12.50')))).toEqual([129_900, 1250])
  expect(prices(await imported(sheet('1.299', '12,50')))).toEqual([129_900, 1250])
  expect(await imported(sheet('1,299', '5'))).toMatchObject({
    errors: ['2 number_ambiguous'],
    catalog: [],
  })
  expect(prices(await imported(sheet('1,299'), { decimal: 'point' }))).toEqual([129_900])
})

test.each([
  ['free', 'not_a_number'],
  ['1,2,3', 'not_a_number'],
  ['10-15', 'not_a_number'],
  ['1e3', 'not_a_number'],
  ['-5', 'negative_price'],
  ['0.125', 'too_precise'],
  ['9'.repeat(20), 'number_too_large'],
])(
  'the price %j is an error, which changes nothing unless its row is skipped',
  async (cell, code) => {
    expect(await imported(sheet('5', cell))).toMatchObject({ errors: [`3 ${code}`], catalog: [] })
    expect(prices(await imported(sheet('5', cell), { skipInvalid: true }))).toEqual([500])
  },
)

test.each([
  ['windows-1251', 'Чайник'],
  ['windows-1254', 'Kaşık'],
  ['windows-1250', 'Čaša'],
  ['macintosh', 'Crème'],
  ['euc-kr', '보리차'],
])('%s is asked about, not guessed', async (encoding, name) => {
  const bytes = iconv.encode(`Name,Price\n${name},5\n`, encoding)
  await expect(imported(bytes)).rejects.toThrow(/encoding is unsure/)
  expect((await imported(bytes, { encoding })).catalog[0].name).toBe(name)
})

test.each([
  ['', /no products/],
  ['Name,Price\n', /no products/],
  ['Name,Price\nA,1\n"B,2\n', /Row 3 opens a quotation/],
  ['Name,Details,Price\nA,"open,1\nB,x,2\nC,"y",3\n', /Row 2 opens a quotation/],
  ['PK\x03\x04broken', /not a CSV/],
])('%j is refused with its cause', async (content, cause) => {
  await expect(imported(content)).rejects.toThrow(cause)
})

test('a decimal comma without quotes, and a product twice, are errors', async () => {
  expect((await imported('Name,Price\nJug,12,50\nPot,1\nPot,2\n')).errors).toEqual([
    '2 too_many_cells',
    '4 product_repeated',
  ])
})

test('inch marks, and texts that start with a quotation, are read as they are', async () => {
  expect((await imported('Name,Price\n12" Pan,5\n')).catalog[0].name).toBe('12" Pan')
  expect((await imported('Name,Price\n"""Best""\npan",5\n')).catalog[0].name).toBe('"Best" pan')
})

test("a sheet's closing sum is not taken for a product", async () => {
  expect(await imported('Name,Price\nJug,5\n-----,\nTotal,5\n')).toMatchObject({
    created: 1,
    warnings: ['3 not_a_product', '4 not_a_product'],
  })
})

test('unknown columns can be mapped by hand', async () => {
  const content = 'Ding;VK;Notiz\nKrug;12,50;rot, groß, rund\n'
  expect(await imported(content, { skipInvalid: true })).toMatchObject({
    errors: ['columns_unknown'],
    catalog: [],
  })
  expect(await imported(content, { mapping: { ding: 'name', 2: 'price' } })).toMatchObject({
    warnings: ['2 column_unread'],
    catalog: [{ name: 'Krug', variants: [{ price: 1250 }] }],
  })
})

test('a stock list finds variants by SKU, and products that share a SKU stay apart', async () => {
  const db = freshDb()
  await importFile(db, 'tests/fixtures/shopify.csv')
  expect(await importFile(db, testFile('SKU,Qty\n00123,9\njug-l,8\n'))).toMatchObject({
    errors: [],
  })
  expect(catalogOf(db)[0].variants).toMatchObject([{ stock: 9, price: 1250 }, { stock: 8 }])

  const twins = testFile('Name,SKU,Price\nLeft,X,1\nRight,X,2\n')
  expect([await importFile(db, twins), await importFile(db, twins)]).toMatchObject([
    { created: 2 },
    { unchanged: 2 },
  ])
})

test('an interrupted import is finished by running it again', async () => {
  const db = freshDb()
  const file = testFile(sheet(...Array(1500).fill('5')))
  let batches = 0
  await expect(
    importFile(db, file, { onProgress: () => batches++ && expect.fail('Power cut') }),
  ).rejects.toThrow('Power cut')
  const { created, unchanged } = await importFile(db, file)
  expect([created > 0, unchanged > 0, catalogOf(db).length]).toEqual([true, true, 1500])
})
