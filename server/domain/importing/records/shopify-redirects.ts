import type { Db } from '#db/client'
import { redirects } from '#db/schema'
import { redirectInput, type RedirectInput } from '#shared/schemas/redirects'
import { findRedirect, goesInCircles } from '../../content/redirects'
import { skipIfInvalid, type CellReader } from '../cells/reader'
import { fieldsByHeader, headerKey } from '../file/header-key'
import type { Row } from '../file/types'
import { SKIPPED, type Change, type RecordFormat } from '../formats/format'

interface Listed extends RedirectInput {
  row: Row
}

const FIELDS = fieldsByHeader({ 'own:from': 'Redirect from', 'own:to': 'Redirect to' })

function readRedirect(reader: CellReader, row: Row, earlier: Map<string, Listed>): Listed {
  const from = redirectInput.shape.from.safeParse(reader.text(row, 'own:from')).data
  if (!from) reader.fail(row, 'own:from', 'not_an_address')

  const to = redirectInput.shape.to.safeParse(reader.text(row, 'own:to')).data
  if (!to) reader.fail(row, 'own:to', 'not_an_address')

  const other = earlier.get(from)
  if (other && other.to !== to)
    reader.fail(row, 'own:from', 'row_conflicts', { other: other.row.number })
  return { row, from, to }
}

function saveRedirect(db: Db, { from, to }: Listed) {
  db.insert(redirects)
    .values({ from, to })
    .onConflictDoUpdate({ target: redirects.from, set: { to } })
    .run()
}

function changeFor(db: Db, reader: CellReader, listed: Listed, all: Map<string, Listed>): Change {
  const targetOf = (key: string) => (all.get(key) ?? findRedirect(db, key))?.to
  if (goesInCircles(listed.from, targetOf)) reader.fail(listed.row, 'own:from', 'redirect_loop')

  const stored = findRedirect(db, listed.from)
  if (stored?.to === listed.to) return { action: 'unchanged' }
  return { action: stored ? 'update' : 'create', save: () => saveRedirect(db, listed) }
}

/** A loop shows only once all rows are known. */
async function* readChanges(db: Db, reader: CellReader, rows: AsyncIterable<Row>) {
  const all = new Map<string, Listed>()

  for await (const row of rows) {
    const listed = skipIfInvalid(() => readRedirect(reader, row, all))
    if (listed) all.set(listed.from, listed)
    else yield SKIPPED
  }

  for (const listed of all.values()) {
    yield skipIfInvalid(() => changeFor(db, reader, listed, all)) ?? SKIPPED
  }
}

export const shopifyRedirects: RecordFormat<'shopify-redirects'> = {
  name: 'shopify-redirects',
  kind: 'redirects',
  recognises: keys => keys.includes('redirectfrom'),
  fieldsOf: headers => headers.map(header => FIELDS.get(headerKey(header))),
  needs: { 'own:to': 'Redirect to' },
  readChanges,
}
