import type { Db } from '#db/client'
import { migrate, migrationState } from '#db/migrate'
import { unbookedEvents } from '#db/schema'
import type { Config } from '#platform/config'
import { openFolder } from '#platform/data-folder'
import { writeInBatches } from '#platform/locks'
import { rowExists } from '#platform/rows'
import { finishReindexing, hasStaleProducts } from '../catalog/browsing/reindex'
import { foldSomeNames, hasUnfoldedNames } from '../people/customers/records'
import { fillSomeDays, hasRecordsWithoutDay } from '../orders/accounting/days'
import { hasUnindexedOrders, indexSomeOrders } from '../orders/search'
import { bookSomeEvents } from '../orders/accounting/unbooked'
import { followSales } from '../pricing/sales'
import { backUp } from './backup'
import { fillSortNames } from './sort-names'

/** Brings an older shop's books up to date. If it is interrupted, the next start goes on with it. */
async function bookEarlierOrders(db: Db, print: (line: string) => void) {
  if (hasRecordsWithoutDay(db)) await writeInBatches(db, () => fillSomeDays(db))
  if (!rowExists(db, unbookedEvents)) return

  print('Issuing the invoices of earlier orders…')
  await writeInBatches(db, () => bookSomeEvents(db))
}

/** Makes an older shop's orders and customers searchable. */
async function indexEarlierOrders(db: Db, print: (line: string) => void) {
  if (hasUnfoldedNames(db)) await writeInBatches(db, () => foldSomeNames(db))
  if (!hasUnindexedOrders(db)) return

  print('Making earlier orders searchable…')
  await writeInBatches(db, () => indexSomeOrders(db))
}

/** Finishes re-indexing the catalogue, and applies sales that began or ended while the shop was off. */
async function updateCatalog(db: Db, print: (line: string) => void) {
  fillSortNames(db)
  await followSales(db)
  if (!hasStaleProducts(db)) return

  print('Bringing the catalogue’s search, filters and prices up to date…')
  await finishReindexing(db)
}

/**
 * Opens the shop, creating it if it is new. One from an older version is backed up and then
 * migrated.
 */
export async function openAndMigrate(
  config: Config,
  migrationsFolder: string,
  print: (line: string) => void,
): Promise<Db> {
  const db = openFolder(config)
  const { applied, pending } = migrationState(db, migrationsFolder)
  if (applied === 0) {
    print(`Creating a shop in ${config.folder}…`)
  } else if (pending.length > 0) {
    const backup = await backUp(config, 'migration')
    print(`Backed up to ${backup.path}. Migrating the database…`)
  }

  if (pending.length > 0) migrate(db, migrationsFolder)
  await bookEarlierOrders(db, print)
  await indexEarlierOrders(db, print)
  await updateCatalog(db, print)
  return db
}
