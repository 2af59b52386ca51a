import { eq, inArray, isNotNull, or, placeholder, type SQL } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { productCategories, products, stalePrices, staleProducts, variants } from '#db/schema'
import { writeInBatches } from '#platform/locks'
import { claimDueJob, postpone } from '#platform/schedule'
import { letOthersIn, SECOND } from '#platform/time'
import { isForAll, type Scope } from '#shared/catalog/scope'
import { isWithin } from '../categories'
import { reindexProduct, repriceProduct } from './listings'
import { compactSearchIndex, withBatchedIndexing } from '../search/full-text'

// A change to a category or a sale may reach very many products. So it only marks them as stale, and
// they are brought up to date afterwards, in batches.

/** How long a request waits for its change to reach every product. A job does the rest. */
const MAX_DURATION = 10 * SECOND

// One process at a time does this job, or a visitor would wait for a batch of each.
const JOB = 'reindex'
const LEASE = 3 * SECOND

function queueOf(table: typeof stalePrices | typeof staleProducts, update: typeof reindexProduct) {
  return {
    update,
    selectNext: prepared(db => db.select().from(table).limit(1)),
    remove: prepared(db => db.delete(table).where(eq(table.productId, placeholder('productId')))),
  }
}

/** Prices go first: they are quick, and they are what shoppers pay. */
const QUEUES = [queueOf(stalePrices, repriceProduct), queueOf(staleProducts, reindexProduct)]

function selectProductsIn(db: Db, isInCategory?: SQL) {
  return db
    .select({ productId: productCategories.productId })
    .from(productCategories)
    .where(isInCategory)
    .orderBy(productCategories.productId)
}

/** `isInCategory` is a condition on `productCategories`. */
export function markProductsAsStale(db: Db, isInCategory?: SQL): void {
  db.insert(staleProducts).select(selectProductsIn(db, isInCategory)).onConflictDoNothing().run()
}

export function markPricesAsStale(db: Db, scope: Scope): void {
  const isNamed = isForAll(scope) ? undefined : inArray(products.id, scope.productIds)
  const named = db
    .select({ productId: products.id })
    .from(products)
    .where(isNamed)
    .orderBy(products.id)
  db.insert(stalePrices).select(named).onConflictDoNothing().run()

  const inCategories = selectProductsIn(db, isWithin(...scope.categoryIds))
  db.insert(stalePrices).select(inCategories).onConflictDoNothing().run()
}

/** Call when the rule for struck-through prices, or their history, has changed. */
export function markReducedPricesAsStale(db: Db): void {
  const reduced = db
    .select({ productId: variants.productId })
    .from(variants)
    .where(or(isNotNull(variants.compareAt), isNotNull(variants.shownPrice)))
  db.insert(stalePrices).select(reduced).onConflictDoNothing().run()
}

export function hasStaleProducts(db: Db): boolean {
  return QUEUES.some(queue => queue.selectNext(db).get() !== undefined)
}

function updateSome(db: Db, hasTime: () => boolean) {
  for (const { selectNext, update, remove } of QUEUES) {
    let next = selectNext(db).get()
    while (next && hasTime()) {
      update(db, next.productId)
      remove(db).run(next)
      next = selectNext(db).get()
    }
  }
}

/** Brings the products that are marked as stale up to date, as far as a request can wait for. */
export async function reindexStaleProducts(db: Db): Promise<void> {
  if (!hasStaleProducts(db)) return

  // Marking them may have taken a while.
  await letOthersIn()

  const deadline = Date.now() + MAX_DURATION
  await writeInBatches(db, hasTime => {
    withBatchedIndexing(db, () => {
      updateSome(db, hasTime)
    })

    const goesOn = hasStaleProducts(db) && Date.now() < deadline
    postpone(db, JOB, goesOn ? LEASE : 0)
    return goesOn
  })
}

/** For the job, which meets the changes that are too large for their request. */
export async function finishReindexing(db: Db): Promise<void> {
  while (hasStaleProducts(db) && claimDueJob(db, JOB, LEASE)) {
    await reindexStaleProducts(db)
    await compactSearchIndex(db)
  }
}
