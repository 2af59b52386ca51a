import { readFileSync, writeFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { applyImport, isRefused, planImport } from '#domain/importing/plan'
import { checkShop } from '#domain/maintenance/check'
import { ShopError } from '#platform/errors'
import { dump, execute, freshDb, testFile, testFolder } from '../support/db'
import { figures } from '../support/importing'
import { rowXml, workbookOf } from '../support/workbook.mjs'

const RUNS = { seed: 20_261_221, numRuns: 150 }

const FRAGMENTS = [
  '"',
  ',',
  ';',
  '\n',
  '\r',
  '\0',
  '\\',
  '>',
  '<',
  '</',
  '&',
  '-',
  '9e99',
  '\uFEFF',
]

/** Takes some bytes out at one place, and puts others in. Taking out many cuts the file short. */
const damage = fc.record({
  position: fc.nat(1000).map(number => number / 1000),
  removed: fc.oneof(fc.nat(3), fc.nat(40), fc.constant(Infinity)),
  inserted: fc.oneof(fc.constantFrom(...FRAGMENTS), fc.uint8Array({ maxLength: 4 })),
})
const damages = fc.array(damage, { minLength: 1, maxLength: 4 })

function applyDamage(bytes, { position, removed, inserted }) {
  const start = Math.floor(position * bytes.length)
  const pieces = [bytes.subarray(0, start), Buffer.from(inserted), bytes.subarray(start + removed)]
  return Buffer.concat(pieces)
}

function damaged(content, list) {
  return list.reduce(applyDamage, Buffer.from(content))
}

function fixture(name) {
  return readFileSync(`tests/fixtures/${name}.csv`)
}

const workbook = await writeWorkbook(
  parse(fixture('shopify'), { bom: true, relax_column_count: true }),
).toBuffer()
const sheetXml = [
  rowXml(1, { A: 'Name', B: 'Price', C: 'Stock' }),
  rowXml(2, { A: 'Mug', B: 5, C: 3 }),
  rowXml(3, { A: 'Jug', B: 12.5, C: 0 }),
].join('')

/** Gives the plan if the whole file was imported, and undefined if it was refused. */
async function tryToImport(db, path, skipInvalid) {
  try {
    const plan = await planImport(db, path)
    if (isRefused(plan, { skipInvalid })) return undefined
    await applyImport(db, plan, { actor: { name: 'test' }, fileName: 'file' })
    return plan
  } catch (error) {
    if (error instanceof ShopError) return undefined
    throw error
  }
}

test.each([
  ['Shopify file', list => damaged(fixture('shopify'), list)],
  ['WooCommerce file', list => damaged(fixture('woocommerce'), list)],
  ['plain sheet', list => damaged(fixture('sheet'), list)],
  ['workbook', list => damaged(workbook, list)],
  ["workbook's XML", list => workbookOf(damaged(sheetXml, list))],
])(
  'a damaged %s is imported as its preview says, or refused with nothing changed',
  async (_, makeFile) => {
    const db = freshDb()
    const path = testFile('')
    const folder = testFolder()
    const emptyShop = dump(db)
    let refusals = 0

    const property = fc.asyncProperty(damages, fc.boolean(), async (list, skipInvalid) => {
      writeFileSync(path, await makeFile(list))
      // Each run starts from the empty shop.
      execute(db, 'begin')
      try {
        const plan = await tryToImport(db, path, skipInvalid)
        if (!plan) {
          refusals++
          expect(dump(db)).toEqual(emptyShop)
          return
        }
        const { priceSum, ...counts } = figures(db)
        expect({ ...counts, priceSum: priceSum ?? 0 }).toEqual(plan.totals)
        expect(checkShop(db, folder)).toEqual([])
      } finally {
        execute(db, 'rollback')
      }
    })

    await fc.assert(property, RUNS)
    expect(refusals).toBeGreaterThan(0)
  },
)
