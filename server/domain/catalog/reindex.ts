import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { staleProducts } from '#db/schema'
import { writeInBatches } from '#platform/locks'
import { SECOND } from '#platform/time'
import { indexProduct, unindexProduct } from './listings'
import { findProduct } from './queries'
import { compactSearchIndex, withBatchedIndexing } from './search'

/** How long a request waits for its change to reach every product. A job does the rest. */
const MAX_DURATION = 10 * SECOND

const selectStale = prepared(db => db.select().from(staleProducts).limit(1))

const deleteStale = prepared(db =>
  db.delete(staleProducts).where(eq(staleProducts.productId, placeholder('productId'))),
)

function findStaleId(db: Db) {
  return selectStale(db).get()?.productId
}

function reindexBatch(db: Db, hasTime: () => boolean) {
  while (hasTime()) {
    const productId = findStaleId(db)
    if (!productId) return

    unindexProduct(db, productId)
    if (findProduct(db, productId)) indexProduct(db, productId)
    deleteStale(db).run({ productId })
  }
}

/** Brings the listings and the search up to date for the products that are marked as stale. */
export async function reindexStaleProducts(db: Db): Promise<void> {
  if (!findStaleId(db)) return

  const deadline = Date.now() + MAX_DURATION
  await writeInBatches(db, hasTime => {
    withBatchedIndexing(db, () => {
      reindexBatch(db, hasTime)
    })
    return findStaleId(db) !== undefined && Date.now() < deadline
  })
}

/** For the job, which meets the changes that are too large for their request. */
export async function finishReindexing(db: Db): Promise<void> {
  while (findStaleId(db)) {
    await reindexStaleProducts(db)
    await compactSearchIndex(db)
  }
}
