import { and, eq, isNull, lt, notExists } from 'drizzle-orm'
import type { Db } from '#db/client'
import {
  bulkJobs,
  carts,
  deliveries,
  idempotencyKeys,
  messages,
  missedSearches,
  oneTimeLinks,
  outbox,
  pendingSignIns,
  rateLimits,
  sessions,
  stockRequests,
  subscribers,
  todos,
  vatChecks,
} from '#db/schema'
import type { Config } from '#platform/config'
import { deleteInBatches } from '#platform/locks'
import { DAY, now } from '#platform/time'
import { GUEST_CART_LIFETIME } from '../cart/owner'
import { MISSED_SEARCH_LIFETIME } from '../catalog/search/missed-searches'
import { clearOldUploads } from '../importing/uploads'
import { CONFIRMATION_COUNTS_FOR } from '../checkout/businesses'
import { STOCK_REQUEST_LIFETIME } from '../cart/stock-requests'
import { REQUEST_LIFETIME } from '../newsletter/consent'

const MAIL_KEPT_FOR = 30 * DAY
const MESSAGE_KEPT_FOR = 90 * DAY
/** From the day on which it is, or would have been, given up. */
const DELIVERY_KEPT_FOR = 7 * DAY

/** Deletes the rows and the files that have expired. */
export async function deleteExpired(db: Db, config: Config): Promise<void> {
  const isOldGuestCart = and(isNull(carts.userId), lt(carts.updatedAt, now(-GUEST_CART_LIFETIME)))
  const isOldBulkJob = and(isNull(bulkJobs.work), lt(bulkJobs.updatedAt, now(-DAY)))
  const isOldDelivery = lt(deliveries.giveUpAt, now(-DELIVERY_KEPT_FOR))
  const openTodo = db
    .select()
    .from(todos)
    .where(and(eq(todos.messageId, messages.id), eq(todos.completed, false)))
  const isOldMessage = and(lt(messages.createdAt, now(-MESSAGE_KEPT_FOR)), notExists(openTodo))
  const wasNeverConfirmed = and(
    eq(subscribers.status, 'asked'),
    isNull(subscribers.leftAt),
    lt(subscribers.askedAt, now(-REQUEST_LIFETIME)),
  )

  await deleteInBatches(db, subscribers, wasNeverConfirmed)
  await deleteInBatches(db, messages, isOldMessage)
  await deleteInBatches(db, carts, isOldGuestCart)
  await deleteInBatches(db, oneTimeLinks, lt(oneTimeLinks.expiresAt, now()))
  await deleteInBatches(db, pendingSignIns, lt(pendingSignIns.expiresAt, now()))
  await deleteInBatches(db, sessions, lt(sessions.expiresAt, new Date()))
  await deleteInBatches(db, rateLimits, lt(rateLimits.expiresAt, now()))
  await deleteInBatches(db, idempotencyKeys, lt(idempotencyKeys.expiresAt, now()))
  await deleteInBatches(db, bulkJobs, isOldBulkJob)
  await deleteInBatches(db, outbox, lt(outbox.createdAt, now(-MAIL_KEPT_FOR)))
  await deleteInBatches(db, deliveries, isOldDelivery)
  await deleteInBatches(db, missedSearches, lt(missedSearches.lastAt, now(-MISSED_SEARCH_LIFETIME)))
  await deleteInBatches(db, vatChecks, lt(vatChecks.askedAt, now(-CONFIRMATION_COUNTS_FOR)))
  await deleteInBatches(
    db,
    stockRequests,
    lt(stockRequests.createdAt, now(-STOCK_REQUEST_LIFETIME)),
  )
  await clearOldUploads(db, config)
}
