import { desc, eq, gt, max, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { listingCounts, listings, productRevisions } from '#db/schema'
import { limitTo, listOf, rowExists } from '#platform/rows'
import { createPacer } from '#platform/time'
import { loadProducts } from './load'
import { createIndex, isListed, type CatalogIndex } from './rows'

// Each process has its own index, and the database stays the only truth. Triggers note every change
// to a product in `product_revisions`, and the index reads what is new there before each answer.

/** Few, since each may have thousands of variants. */
const PRODUCTS_PER_STEP = 10

/** Shorter than an import's pause, or a visitor who waits for that pause could miss it. */
const WORK_MS = 6

/** A change adds rows at the end. Once they are this share of all, the index is built again. */
const MAX_ADDED_ROWS = 1 / 4

/** Up to so many products, the first list builds the index. A larger shop's is built at the start. */
const MAX_BUILT_ON_DEMAND = 12_000

const selectChanges = prepared(db =>
  db.select({ revision: sql<number>`id`, productId: sql<number>`product_id` }).from(sql`(
      select id, product_id from ${productRevisions} where id > ${placeholder('after')}
      order by id ${limitTo(PRODUCTS_PER_STEP)}
    )`),
)

const selectIdsOfCategory = prepared(db =>
  db
    .select({ ids: listOf(listings.productId) })
    .from(listings)
    .where(eq(listings.categoryId, placeholder('categoryId'))),
)

/** Follows some changes, and tells whether there may be more. */
function followSome(db: Db, index: CatalogIndex) {
  const changes = selectChanges(db).all({ after: index.revision })
  if (changes.length === 0) return false

  const productIds = changes.map(change => change.productId)
  loadProducts(db, index, productIds)
  index.revision = changes.at(-1)!.revision
  return changes.length === PRODUCTS_PER_STEP
}

async function followAll(db: Db, index: CatalogIndex) {
  const pause = createPacer(WORK_MS)
  while (followSome(db, index)) await pause()
  return index
}

/** The smallest category first, and so the whole catalogue last. */
function categoryIdsBySize(db: Db) {
  const rows = db
    .select()
    .from(listingCounts)
    .orderBy(listingCounts.total, desc(listingCounts.categoryId))
    .all()
  return rows.map(row => row.categoryId)
}

/**
 * Category by category, since a list is read twice as fast if its rows lie together. What changes
 * meanwhile gets a later revision, and is followed afterwards.
 */
async function buildIndex(db: Db) {
  const index = createIndex()
  const latest = db
    .select({ revision: max(productRevisions.id) })
    .from(productRevisions)
    .get()
  index.revision = latest?.revision ?? 0

  const pause = createPacer(WORK_MS)
  for (const categoryId of categoryIdsBySize(db)) {
    const { ids } = selectIdsOfCategory(db).get({ categoryId })!
    const missing = ids.filter(id => !isListed(index, id))

    for (let start = 0; start < missing.length; start += PRODUCTS_PER_STEP) {
      loadProducts(db, index, missing.slice(start, start + PRODUCTS_PER_STEP))
      await pause()
    }
    await pause()
  }

  index.builtRows = index.variantIds.length
  return index
}

const indexes = new WeakMap<Db, CatalogIndex>()
const updatesUnderWay = new WeakMap<Db, Promise<CatalogIndex>>()

async function updateIndex(db: Db) {
  const index = indexes.get(db) ?? (await buildIndex(db))
  indexes.set(db, index)
  return followAll(db, index)
}

/** The index, with every change so far. Callers who come during a long update wait for that one. */
export function currentIndex(db: Db): Promise<CatalogIndex> {
  const update =
    updatesUnderWay.get(db) ?? updateIndex(db).finally(() => updatesUnderWay.delete(db))
  updatesUnderWay.set(db, update)
  return update
}

function isLargeShop(db: Db) {
  return rowExists(db, listingCounts, gt(listingCounts.total, MAX_BUILT_ON_DEMAND))
}

/** For the job. Requests go on using the old index while a new one is built. */
export async function maintainIndex(db: Db): Promise<void> {
  if (!indexes.has(db) && !isLargeShop(db)) return

  const { variantIds, builtRows } = await currentIndex(db)
  const addedRows = variantIds.length - builtRows
  if (addedRows <= MAX_ADDED_ROWS * variantIds.length) return

  const fresh = await followAll(db, await buildIndex(db))
  indexes.set(db, fresh)
}
