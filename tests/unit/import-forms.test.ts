import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { stringify } from 'csv-stringify/sync'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { importIntoNewShop } from '../support/importing'

const PRICE = /^\d+\.\d\d$/
const SMALL_INTEGER = /^[1-9]\d?$/
const EXPONENT_SIGN = /e([+-])/
const TRAILING_COMMAS = /,+$/gm

/** Changes the cells that match a pattern. */
function mapCells(rows, pattern, change) {
  const changeIfMatching = cell => (pattern.test(cell) ? change(cell) : cell)
  return rows.map(row => row.map(changeIfMatching))
}

function withLocalPrices(rows, locale, currency) {
  const style = currency ? 'currency' : 'decimal'
  const format = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, style, currency })
  return mapCells(rows, PRICE, price => format.format(Number(price)))
}

/** As a spreadsheet writes it, with two digits in the exponent. */
function toScientific(price) {
  const text = Number(price).toExponential()
  return text.replace(EXPONENT_SIGN, (_, sign) => `E${sign}0`)
}

function withShoutedHeader([header, ...rows]) {
  const shouted = header.map(name => ` ${name.toUpperCase().replaceAll(' ', '_')} `)
  return [shouted, ...rows]
}

function toWorkbook(rows) {
  const withNumbers = mapCells(rows, PRICE, Number)
  const withEmptyCells = withNumbers.map(row => row.map(cell => (cell === '' ? null : cell)))
  return writeWorkbook(withEmptyCells).toBuffer()
}

/** The ways in which people and spreadsheets save the same rows. */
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
  'short rows': rows => stringify(rows).replace(TRAILING_COMMAS, ''),
  'shouted, padded headers': rows => stringify(withShoutedHeader(rows)),
  '1.299,00 with semicolons': rows => stringify(withLocalPrices(rows, 'de'), { delimiter: ';' }),
  '1 299,00 €': rows => stringify(withLocalPrices(rows, 'fr', 'EUR')),
  '$1,299.00': rows => stringify(withLocalPrices(rows, 'en', 'USD')),
  '1.299E+03': rows => stringify(mapCells(rows, PRICE, toScientific)),
  '1.0 for 1': rows => stringify(mapCells(rows, SMALL_INTEGER, cell => `${cell}.0`)),
  'dates as words and as serial numbers': rows =>
    stringify(rows).replace('2001-01-01', '1 Jan 2001').replace('2001-02-01', '36923'),
  'a workbook': toWorkbook,
}

describe.each(['shopify', 'woocommerce', 'sheet'])('the %s sample', name => {
  const text = readFileSync(`tests/fixtures/${name}.csv`, 'utf8')

  test.each(Object.keys(FORMS))('reads the same as %s', async form => {
    const content = await FORMS[form](parse(text))

    const original = await importIntoNewShop(text)
    const { catalog, errors } = await importIntoNewShop(content)

    expect({ errors, products: catalog.length }).toEqual({ errors: [], products: 3 })
    expect(catalog).toEqual(original.catalog)
  })
})

/** Imports a sheet with a product for each price cell. The result has their `prices`. */
async function importPrices(cells, choices) {
  const rows = cells.map((cell, index) => [`Item ${index}`, cell])
  const result = await importIntoNewShop(stringify([['Name', 'Price'], ...rows]), choices)
  const prices = result.catalog.map(product => product.variants[0].price)
  return { ...result, prices }
}

describe('a price such as 1,299', () => {
  test.each([{ cells: ['1,299', '12.50'] }, { cells: ['1.299', '12,50'] }])(
    'is settled by the rest of its column: $cells',
    async ({ cells }) => {
      const { prices } = await importPrices(cells)

      expect(prices).toEqual([129_900, 1250])
    },
  )

  test('is asked about when the column does not settle it', async () => {
    const result = await importPrices(['1,299', '5'])

    expect(result).toMatchObject({ errors: [{ row: 2, code: 'number_ambiguous' }], catalog: [] })
  })

  test("is settled by the merchant's choice of decimal mark", async () => {
    const { prices } = await importPrices(['1,299'], { decimal: 'point' })

    expect(prices).toEqual([129_900])
  })
})

describe.each([
  { cell: 'free', code: 'not_a_number' },
  { cell: '1,2,3', code: 'not_a_number' },
  { cell: '10-15', code: 'not_a_number' },
  { cell: '1e3', code: 'not_a_number' },
  { cell: '-5', code: 'negative_price' },
  { cell: '0.125', code: 'too_precise' },
  { cell: '9'.repeat(20), code: 'number_too_large' },
])('the price $cell', ({ cell, code }) => {
  test('is an error, and nothing is imported', async () => {
    const result = await importPrices(['5', cell])

    expect(result).toMatchObject({ errors: [{ row: 3, code }], catalog: [] })
  })

  test('can be skipped with its row', async () => {
    const { prices } = await importPrices(['5', cell], { skipInvalid: true })

    expect(prices).toEqual([500])
  })
})

describe.each([
  { encoding: 'windows-1251', name: 'Чайник' },
  { encoding: 'windows-1254', name: 'Kaşık' },
  { encoding: 'windows-1250', name: 'Čaša' },
  { encoding: 'macintosh', name: 'Crème' },
  { encoding: 'euc-kr', name: '보리차' },
])('a file in $encoding', ({ encoding, name }) => {
  const bytes = iconv.encode(`Name,Price\n${name},5\n`, encoding)

  test('is read once its encoding is given', async () => {
    const { catalog } = await importIntoNewShop(bytes, { encoding })

    expect(catalog[0].name).toBe(name)
  })
})

test.each([
  { content: '', cause: /nothing to import/ },
  { content: 'Name,Price\n', cause: /nothing to import/ },
  { content: 'Name,Price\nA,1\n"B,2\n', cause: /Row 3 opens a quotation/ },
  { content: 'Name,Details,Price\nA,"open,1\nB,x,2\nC,"y",3\n', cause: /Row 2 opens a quotation/ },
  { content: 'PK\x03\x04broken', cause: /not a CSV/ },
])('$content is refused with its cause', async ({ content, cause }) => {
  await expect(importIntoNewShop(content)).rejects.toThrow(cause)
})

test('a decimal comma without quotes, and a product twice, are errors', async () => {
  const { errors } = await importIntoNewShop('Name,Price\nJug,12,50\nPot,1\nPot,2\n')

  expect(errors).toEqual([
    { row: 2, code: 'too_many_cells' },
    { row: 4, code: 'product_repeated' },
  ])
})

test('an inch mark is read as it is', async () => {
  const { catalog } = await importIntoNewShop('Name,Price\n12" Pan,5\n')

  expect(catalog[0].name).toBe('12" Pan')
})

test('a text that starts with a quotation is read as it is', async () => {
  const { catalog } = await importIntoNewShop('Name,Price\n"""Best""\npan",5\n')

  expect(catalog[0].name).toBe('"Best" pan')
})

test("a sheet's closing sum is not taken for a product", async () => {
  const result = await importIntoNewShop('Name,Price\nJug,5\n-----,\nTotal,5\n')

  expect(result).toMatchObject({
    created: 1,
    warnings: [
      { row: 3, code: 'not_a_product' },
      { row: 4, code: 'not_a_product' },
    ],
  })
})

describe('a file with unknown columns', () => {
  const text = 'Ding;VK;Notiz\nKrug;12,50;rot, groß, rund\n'

  test('is refused, even if invalid rows may be skipped', async () => {
    const result = await importIntoNewShop(text, { skipInvalid: true })

    expect(result).toMatchObject({
      errors: [
        { row: undefined, code: 'columns_unknown' },
        { row: 2, code: 'column_unsure' },
      ],
      catalog: [],
    })
  })

  test('can be mapped by hand', async () => {
    const result = await importIntoNewShop(text, { mapping: { ding: 'name', 2: 'price' } })

    expect(result).toMatchObject({
      warnings: [{ row: 2, code: 'column_unread' }],
      catalog: [{ name: 'Krug', variants: [{ price: 1250 }] }],
    })
  })
})
