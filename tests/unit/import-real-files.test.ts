import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { freshDb } from '../support/db'
import { catalogOf, exportFile, figures, importFile } from '../support/importing'
import { CATALOGS, hasCatalogs } from '../support/server'

function readExpectedFigures() {
  // One made-up entry, so that the report shows the tests as skipped.
  if (!hasCatalogs) return { [`${CATALOGS}, which is absent,`]: {} }

  const json = readFileSync(`${CATALOGS}/expected.json`, 'utf8')
  return JSON.parse(json)
}

const figuresByFile = readExpectedFigures()

/** Its two downloads are on sale in WooCommerce, and drafts here. */
const CORRECTIONS = { 'woo/sample_products.csv': { active: 13 } }

describe.skipIf(!hasCatalogs).each(Object.keys(figuresByFile))('%s', name => {
  const path = `${CATALOGS}/${name}`

  test('gives the expected figures, and importing it again changes nothing', async () => {
    const db = freshDb()

    const first = await importFile(db, path)
    const second = await importFile(db, path)

    expect(first.errors).toEqual([])
    expect(second).toMatchObject({ created: 0, updated: 0 })
    expect(figures(db)).toMatchObject({ ...figuresByFile[name], ...CORRECTIONS[name] })
  })

  test('survives an export', async () => {
    const original = freshDb()
    const copy = freshDb()
    await importFile(original, path)

    const exported = await exportFile(original)
    await importFile(copy, exported)

    expect(catalogOf(copy)).toEqual(catalogOf(original))
  })
})
