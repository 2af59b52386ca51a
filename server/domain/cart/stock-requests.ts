import { and, eq, gt, inArray, isNotNull, isNull, or } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { products, stockRequests, variants } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { DAY } from '#platform/time'
import type { StockRequestInput } from '#shared/schemas/stock'
import type { Language } from '#shared/texts/preferences'
import { findItem } from './items'
import { queueMail } from '../outbox/queue'

// A shopper asks to be told once when a variant is back.

export const STOCK_REQUEST_LIFETIME = 180 * DAY
const MAILS_PER_STEP = 50

/** The answer is the same for an address that has asked before. */
export function requestNotice(
  db: Db,
  input: StockRequestInput,
  language: Language,
): { variantId: number } {
  write(db, () => {
    const item = findItem(db, input.variantId)
    if (!item) throw invalid('variant_not_found', 'variantId')
    if (!item.problem) throw conflict('in_stock')

    db.insert(stockRequests)
      .values({ ...input, language })
      .onConflictDoNothing()
      .run()
  })
  return { variantId: input.variantId }
}

export function stockRequestsBy(db: Db, email: string): (typeof stockRequests.$inferSelect)[] {
  return db.select().from(stockRequests).where(eq(stockRequests.email, email)).all()
}

function findDueRequests(db: Db) {
  const wantedIds = db.selectDistinct({ id: stockRequests.variantId }).from(stockRequests)
  const isAvailable = or(
    gt(variants.stock, 0),
    isNull(variants.stock),
    eq(variants.backorder, true),
  )
  const isOnSale = and(eq(products.status, 'active'), isNotNull(variants.price))
  const backIds = db
    .select({ id: variants.id })
    .from(variants)
    .crossJoin(products)
    .where(
      and(
        inArray(variants.id, wantedIds),
        isAvailable,
        eq(products.id, variants.productId),
        isOnSale,
      ),
    )

  return db
    .select()
    .from(stockRequests)
    .where(inArray(stockRequests.variantId, backIds))
    .limit(MAILS_PER_STEP)
    .all()
}

/** However the stock has come back. Tells whether anybody was waiting for it. */
export function queueBackInStockMails(db: Db): boolean {
  if (findDueRequests(db).length === 0) return false

  write(db, () => {
    for (const { id, variantId, email, language } of findDueRequests(db)) {
      queueMail(db, { kind: 'backInStock', to: email, language, variantId })
      db.delete(stockRequests).where(eq(stockRequests.id, id)).run()
    }
  })
  return true
}
