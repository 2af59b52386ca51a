import { describe, expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { planImport } from '#domain/importing/plan'
import { previewOf } from '#domain/importing/preview'
import { translator } from '#platform/i18n'
import { LIMITS, MB } from '#shared/limits'
import { freshDb, rows, testFile } from '../support/db'
import { importContent, importIntoNewShop } from '../support/importing'
import { rowXml, workbookOf } from '../support/workbook.mjs'

const HEADER = rowXml(1, { A: 'Name', B: 'Price' })
const MUG = rowXml(2, { A: 'Mug', B: 5 })

function listOf(count, makeItem) {
  return Array.from({ length: count }, (_, index) => makeItem(index))
}

describe('a workbook', () => {
  test.each([
    ['XFD1048576', HEADER + MUG + rowXml(1_048_576, { XFD: 'x' }), 1_048_576],
    ['XFD1', rowXml(1, { A: 'Name', B: 'Price', XFD: 'x' }) + MUG, 1],
    ['H9', HEADER + MUG + rowXml(9, { H: 'x' }), 9],
  ])('with a stray cell at %s imports, with a warning', async (_, sheet, row) => {
    const result = await importIntoNewShop(await workbookOf(sheet))
    expect(result).toMatchObject({ created: 1, skipped: 0, errors: [], warnings: [{ row }] })
  })

  test('that says it unpacks to over 200 MB is refused unread', async () => {
    const bytes = await workbookOf(HEADER + MUG)
    const lastEntry = bytes.lastIndexOf('PK\x01\x02')
    bytes.writeUInt32LE(450 * MB, lastEntry + 24)
    await expect(importIntoNewShop(bytes)).rejects.toThrow('unpacks to more than 200 MB')
  })

  test('that unpacks to more than it says is refused', async () => {
    const bytes = await workbookOf(HEADER + MUG + ' '.repeat(MB))
    bytes.writeUInt32LE(1000, bytes.lastIndexOf('PK\x01\x02') + 24)
    await expect(importIntoNewShop(bytes)).rejects.toThrow('it is damaged')
  })

  test('has its texts read with their runs and escapes, and without their reading aids', async () => {
    const text = '<r><t>Tea </t></r><r><t>&amp; _x0041_</t></r><rPh><t>ti</t></rPh>'
    const sharedStrings = { 'xl/sharedStrings.xml': `<sst><si>${text}</si></sst>` }
    const row = '<x:row><x:c t="s"><x:v>0</x:v></x:c><x:c><x:f>2*2</x:f><x:v>4</x:v></x:c></x:row>'
    const { catalog } = await importIntoNewShop(await workbookOf(HEADER + row, sharedStrings))
    expect(catalog).toMatchObject([{ name: 'Tea & A', variants: [{ price: 400 }] }])
  })

  test.each([
    ['d.mmm', new Date('2026-05-01'), [{ row: 2, code: 'not_a_number' }]],
    ['#,##0.00 "dollars";[Red]-0.00', 12.5, []],
    ['[$kr.-406] #,##0.00', 12.5, []],
  ])(
    'does not take a date for a price, nor a price for a date: %s',
    async (format, value, errors) => {
      const sheet = [
        ['Name', 'Price'],
        ['Mug', { value, format }],
      ]
      const result = await importIntoNewShop(await writeWorkbook(sheet).toBuffer())
      expect(result.errors).toEqual(errors)
    },
  )
})

describe('a file is refused, with the limit named,', () => {
  test.each([
    ['for its rows', `Name\n${'a\n'.repeat(LIMITS.catalogRows + 1)}`, 'more than 1000000 rows'],
    ['for its columns', `Name,Price\na${','.repeat(MB)}`, 'Row 2 has more than 16384 columns'],
    ['for one row', `Name,Price\n"${'a'.repeat(17 * MB)}`, 'Row 2 is larger than 16 MB'],
  ])('%s', async (_, content, message) => {
    await expect(importIntoNewShop(content)).rejects.toThrow(message)
  })
})

test.each([
  ['Categories', listOf(21, () => 'a').join(' > '), 'category_too_deep'],
  ['Categories', listOf(101, String).join(), 'too_many_categories'],
  ['Tags', listOf(1001, String).join(), 'too_many_tags'],
  [
    'Images',
    listOf(251, number => `https://example.com/${number}.jpg`).join(),
    'too_many_pictures',
  ],
  ['Description', `${'<div>'.repeat(50_000)}</div>`, 'html_too_deep'],
  ['Description', 'a'.repeat(MB + 1), 'description_too_long'],
])('a product is an error for too much in %s (%#)', async (column, cell, code) => {
  const result = await importIntoNewShop(`Name,Price,${column}\nMug,5,"${cell}"`)
  expect(result).toMatchObject({ errors: [{ row: 2, code }], catalog: [] })
})

// A pattern that starts again at each character would take hours over these.
test.each([
  ['Tags', `a${' '.repeat(900_000)}b`],
  ['Description', `<p>a</p>b${' '.repeat(900_000)}c`],
  ['Sale price', `1.${'0'.repeat(900_000)}1`],
])('a long run of one character in %s is read', async (column, cell) => {
  const result = await importIntoNewShop(`Name,Price,${column}\nMug,5,"${cell}"`)
  expect(result.created).toBe(1)
})

test('products that share a name, or a SKU, are numbered in order and found again', async () => {
  const db = freshDb()
  const sameName = listOf(120, number => `Shirt,S-${number},5`)
  const sameSku = listOf(120, number => `Hat ${number},N/A,5`)
  const file = ['Name,SKU,Price', ...sameName, ...sameSku].join('\n')

  await importContent(db, file)
  const again = await importContent(db, file)

  expect(again).toMatchObject({ created: 0, unchanged: 240 })
  const slugs = rows(db, `select slug from products where name = 'Shirt' order by id`)
  expect(slugs.at(-1).slug).toBe('shirt-120')
})

test('a preview that cannot list everything keeps the errors, and counts the rest', async () => {
  const products = listOf(LIMITS.previewLines, number => `Mug ${number},5`)
  const file = testFile(['Name,Price', ...products, 'Jug,free'].join('\n'))
  const preview = previewOf(await planImport(freshDb(), file), translator('en'))

  expect(preview).toMatchObject({ created: LIMITS.previewLines, linesLeftOut: 2 })
  expect(preview.lines.at(-1).kind).toBe('error')
})

test('a product is an error once its new category would be one too many for the shop', async () => {
  const products = listOf(LIMITS.categories, number => `Mug ${number},5,Mugs > Kind ${number}`)
  const file = testFile(['Name,Price,Category', ...products, 'Jug,5,Mugs'].join('\n'))
  const { issues } = await planImport(freshDb(), file)
  expect(issues).toMatchObject([{ code: 'categories_full', row: LIMITS.categories + 1 }])
})
