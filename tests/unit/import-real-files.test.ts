import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { freshDb } from '../support/db'
import { CATALOGS, hasCatalogs } from '../support/server'
import { catalogOf, exportFile, figures, importFile } from '../support/importing'

const expected = hasCatalogs
  ? JSON.parse(readFileSync(`${CATALOGS}/expected.json`, 'utf8'))
  : { "merchants' files": {} }

test.for(Object.keys(expected))(
  '%s gives the expected figures, twice, and survives an export',
  async (name, { skip }) => {
    skip(!hasCatalogs, `${CATALOGS} is absent`)
    const db = freshDb()
    expect((await importFile(db, `${CATALOGS}/${name}`)).errors).toEqual([])
    expect(await importFile(db, `${CATALOGS}/${name}`)).toMatchObject({ created: 0, updated: 0 })
    expect(figures(db)).toEqual(expected[name])

    const other = freshDb()
    await importFile(other, await exportFile(db))
    expect(catalogOf(other)).toEqual(catalogOf(db))
  },
)
