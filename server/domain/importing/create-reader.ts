import type { Db } from '#db/client'
import { dayIn } from '#platform/time'
import type { ReadingChoices } from '#shared/schemas/importing'
import { readSettings } from '../settings/settings'
import { CellReader } from './cells/reader'
import type { Row, TableHead } from './file/types'
import type { ImportIssue } from './issues'
import { localUrl } from './pictures/queue'

export interface ReadOptions extends ReadingChoices {
  /** The shop's own, by which it knows its pictures in a file that it exported. */
  origin?: string
}

export function createReader(
  db: Db,
  table: TableHead,
  issues: ImportIssue[],
  options: ReadOptions,
  rows?: Row[],
): CellReader {
  const { currency, timeZone } = readSettings(db)
  const shop = {
    currency,
    today: dayIn(timeZone),
    localUrl: (url: string) => localUrl(db, url, options.origin),
  }
  return new CellReader(table, issues, shop, options, rows)
}
