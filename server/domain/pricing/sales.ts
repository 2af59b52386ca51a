import { eq } from 'drizzle-orm'
import type * as z from 'zod'
import { claim, prepared, type Db } from '#db/client'
import { sales } from '#db/schema'
import { writeOnce, type RequestKey, type SaveTarget } from '#platform/idempotency'
import { contains, listPage } from '#platform/lists'
import { getRow } from '#platform/rows'
import type { SaleInput, salesQuery } from '#shared/schemas/discounts'
import type { Actor } from '../activity/log'
import { deleteAndLog, saveAndLog, type LoggedTable } from '../activity/logged-tables'
import { markPricesAsStale, reindexStaleProducts } from '../catalog/browsing/reindex'
import { describeScope } from '../catalog/scope-names'
import { readToday } from '../settings/settings'
import { stateOn } from './days'

type Sale = typeof sales.$inferSelect

const loggedSales: LoggedTable<typeof sales> = {
  table: sales,
  kind: 'sale',
  labelOf: sale => sale.name,
}

const selectSales = prepared(db => db.select().from(sales))

function describeSale(db: Db, sale: Sale, today: string) {
  const { running: _running, ...values } = sale
  return { ...values, state: stateOn(today, sale), names: describeScope(db, sale) }
}

export function listSales(db: Db, query: z.output<typeof salesQuery>) {
  const today = readToday(db)
  return listPage(db, sales, query, {
    where: contains([sales.name], query.q),
    sortBy: { startsOn: sales.startsOn, endsOn: sales.endsOn },
    toItem: sale => describeSale(db, sale, today),
  })
}

function markIfRunning(db: Db, id: number) {
  const sale = getRow(db, sales, id)
  if (sale.running) markPricesAsStale(db, sale)
}

/** Creates the sale when there is no id. */
export async function saveSale(
  db: Db,
  actor: Actor,
  input: SaleInput,
  { id, key }: SaveTarget = {},
): Promise<{ id: number }> {
  const saved = writeOnce(db, key, () => {
    // Both the products that it was for, and those that it is for now.
    if (id) markIfRunning(db, id)
    const running = stateOn(readToday(db), input) === 'active'
    const row = saveAndLog(db, actor, loggedSales, { ...input, running }, id)
    markIfRunning(db, row.id)
    return row
  })

  await reindexStaleProducts(db)
  return saved
}

export async function deleteSale(
  db: Db,
  actor: Actor,
  id: number,
  key?: RequestKey,
): Promise<{ id: number }> {
  writeOnce(db, key, () => {
    markIfRunning(db, id)
    deleteAndLog(db, actor, loggedSales, id)
  })

  await reindexStaleProducts(db)
  return { id }
}

function findDueSales(db: Db) {
  // The first use of a time zone costs 8 MiB, which a shop without sales is spared.
  const all = selectSales(db).all()
  if (all.length === 0) return undefined

  const today = readToday(db)
  const due = all.filter(sale => sale.running !== (stateOn(today, sale) === 'active'))
  return due.length > 0 ? due : undefined
}

/** All at once, so that a product goes from one sale's price straight to the next one's. */
function startOrEnd(db: Db, dueSales: Sale[]) {
  for (const sale of dueSales) {
    db.update(sales).set({ running: !sale.running }).where(eq(sales.id, sale.id)).run()
    markPricesAsStale(db, sale)
  }
  return dueSales
}

/** Starts and ends the sales whose day has come. */
export async function followSales(db: Db): Promise<void> {
  const changed = claim(
    db,
    () => findDueSales(db),
    dueSales => startOrEnd(db, dueSales),
  )
  if (changed) await reindexStaleProducts(db)
}
