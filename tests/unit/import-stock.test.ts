import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { applyImport, planImport } from '#domain/importing/plan'
import { addProduct, freshDb, sellOne, stockOf, testFile, value } from '../support/db'
import { exportFile, importContent, importFile } from '../support/importing'

/** A shop with ten mugs on the shelf. */
function shopWithMugs() {
  const db = freshDb()
  const { variantId } = addProduct(db, { name: 'Mug', sku: 'MUG', price: 1250, stock: 10 })

  function sell(units) {
    for (let unit = 0; unit < units; unit++) sellOne(db, variantId)
  }
  return { db, sell, stock: () => stockOf(db, variantId) }
}

async function exportText(db) {
  return readFileSync(await exportFile(db), 'utf8')
}

describe('the shop’s own export', () => {
  test('with only a price changed brings no sold unit back', async () => {
    const { db, sell, stock } = shopWithMugs()
    const exported = await exportText(db)
    sell(3)
    const { catalog } = await importContent(db, exported.replace('12.50', '14.00'))

    expect(catalog[0].variants[0].price).toBe(1400)
    expect(stock()).toBe(7)
  })

  test('with its stock edited changes it by the difference, once', async () => {
    const { db, sell, stock } = shopWithMugs()
    const edited = (await exportText(db)).replace(',10,', ',15,')
    sell(3)
    await importContent(db, edited)
    expect(stock()).toBe(12)

    await importContent(db, edited.replace('12.50', '14.00'))
    expect(stock()).toBe(12)
  })
})

describe('a file that was imported before', () => {
  const SHEET = 'SKU,Name,Price,Stock\nMUG,Mug,12.50,10\n'

  test.each([
    ['as it was', SHEET],
    ['with another price', SHEET.replace('12.50', '14.00')],
  ])('%s leaves the stock alone', async (_, again) => {
    const { db, sell, stock } = shopWithMugs()
    await importContent(db, SHEET)
    sell(3)
    await importContent(db, again, { stock: 'available' })
    expect(stock()).toBe(7)
  })

  test('with another price leaves it alone after other files too', async () => {
    const { db, sell, stock } = shopWithMugs()
    const available = { stock: 'available' }
    await importContent(db, SHEET)
    sell(4)
    await importContent(db, await exportText(db))
    await importContent(db, 'SKU,Price,Quantity\nMUG,12.50,5', available)
    await importContent(db, SHEET.replace('12.50', '14.00'), available)
    expect(stock()).toBe(5)
  })

  test('does not undo a newer file', async () => {
    const { db, stock } = shopWithMugs()
    await importContent(db, SHEET)
    await importContent(db, SHEET.replace(',10', ',4'))
    const { warnings } = await importContent(db, SHEET)

    expect(stock()).toBe(4)
    expect(warnings).toEqual([{ row: 2, code: 'stock_kept' }])
  })

  test('counts again if the merchant says that it is a fresh count', async () => {
    const { db, stock } = shopWithMugs()
    await importContent(db, SHEET)
    await importContent(db, SHEET.replace(',10', ',4'))
    await importContent(db, SHEET, { recount: true })
    expect(stock()).toBe(10)
  })
})

test('an import that was cut off does not apply its finished rows again', async () => {
  const db = freshDb()
  const rows = Array.from({ length: 3000 }, (_, index) => `S${index},Thing ${index},5.00,1`)
  const file = testFile(['SKU,Name,Price,Stock', ...rows].join('\n'))
  const choices = { stock: 'available' }
  let hasCommitted = false

  function stopAfterFirstBatch() {
    const isSecondBatch = hasCommitted
    hasCommitted = true
    if (isSecondBatch) throw new Error('Cut off')
  }
  const options = { actor: { name: 'test' }, fileName: 'file', onProgress: stopAfterFirstBatch }
  await expect(applyImport(db, await planImport(db, file, choices), options)).rejects.toThrow(
    'Cut off',
  )

  sellOne(db, 1)
  await importFile(db, file, choices)
  expect(stockOf(db, 1)).toBe(0)
  expect(value(db, 'select count(*) from variants')).toBe(3000)
})

describe('with 4 of 10 ordered and not sent', () => {
  const SHOPIFY = 'Handle,Title,Option1 Name,Option1 Value,SKU,HS Code,COO'
  const MUG = 'mug,Mug,Title,Default Title,MUG,,'
  const STATES = 'Location,Available (not editable),On hand (current),On hand (new)'

  test.each([
    { name: 'a count', file: 'SKU,Stock\nMUG,10', stock: 6, meaning: 'count' },
    { name: 'what is available', file: 'SKU,Available\nMUG,10', stock: 10, meaning: 'available' },
    {
      name: 'what the merchant calls available',
      file: 'SKU,Stock\nMUG,10',
      choices: { stock: 'available' },
      stock: 10,
      meaning: 'available',
    },
    {
      name: 'Shopify’s new count',
      file: `${SHOPIFY},${STATES}\n${MUG},Shop,3,3,12`,
      stock: 8,
      meaning: 'count',
    },
    {
      name: 'Shopify’s column for each location',
      file: `${SHOPIFY},Main Street,Barn,Van\n${MUG},5,4,not stocked`,
      stock: 9,
      meaning: 'available',
    },
    {
      name: 'the same with a location moved to the front',
      file: `Barn,${SHOPIFY},Main Street\n4,${MUG},5`,
      stock: 9,
      meaning: 'available',
    },
  ])('$name leaves $stock for sale', async ({ file, choices = {}, ...expected }) => {
    const { db, sell, stock } = shopWithMugs()
    sell(4)
    const plan = await planImport(db, testFile(file), choices)
    const { catalog } = await importContent(db, file, choices)

    expect(stock()).toBe(expected.stock)
    expect(catalog).toHaveLength(1)
    expect(plan.stockMeaning).toBe(expected.meaning)
  })

  test('a count below the orders leaves none, and says so', async () => {
    const { db, sell, stock } = shopWithMugs()
    sell(4)
    const { warnings } = await importContent(db, 'SKU,Stock\nMUG,3')

    expect(stock()).toBe(0)
    expect(warnings).toEqual([{ row: 2, code: 'stock_below_orders' }])
  })
})
