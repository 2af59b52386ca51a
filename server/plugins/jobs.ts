import { activeWebhookIds } from '#domain/outbox/events'
import { holdWaitingMails } from '#domain/outbox/queue'
import { readMailServer, readStoredConnection } from '#domain/settings/connections'
import { runWhenDue } from '#platform/schedule'
import { finishAbandonedBulkJob } from '#platform/bulk-jobs'
import { refreshReplica } from '#platform/replica'
import { DAY, HOUR, MINUTE, SECOND } from '#platform/time'

// Jobs claim their work in the database, so any number of processes can run them. Each loads its
// code when it first runs, which keeps the server's start quick.

type Shop = ReturnType<typeof useShop>

/** Shops have the job under this name in their `schedule` table. */
const CLEAN_UP_JOB = 'tidy'

async function sendMail({ db, config }: Shop) {
  if (!readMailServer(db, config)) return holdWaitingMails(db)
  const { sendNextMail } = await import('#domain/notifications/send')
  return sendNextMail(db, config)
}

const busyWebhookIds = new Set<number>()

/** Each webhook gets a job of its own, so that a slow receiver delays no other. */
async function sendWebhooks({ db, config }: Shop) {
  for (const id of activeWebhookIds(db)) {
    if (busyWebhookIds.has(id)) continue

    const { sendNextDelivery } = await import('#domain/webhooks/send')
    const run = () => sendNextDelivery(db, config, id)
    busyWebhookIds.add(id)
    drainJob({ name: `webhook ${id}`, interval: SECOND / 10, run }).finally(() =>
      busyWebhookIds.delete(id),
    )
  }
}

async function followUpPayment({ db, config }: Shop) {
  const { followUpNextPayment } = await import('#domain/payments/follow-up')
  return followUpNextPayment(db, config)
}

async function followUpRefund({ db, config }: Shop) {
  const { followUpNextRefund } = await import('#domain/orders/refunds/stripe-requests')
  return followUpNextRefund(db, config)
}

async function followUpTransfer({ db }: Shop) {
  const { followUpNextTransfer, sendNextBankDetails } =
    await import('#domain/orders/manual-payments/unpaid')
  return sendNextBankDetails(db) || followUpNextTransfer(db)
}

async function remindOfGiftCards({ db }: Shop) {
  const { remindOfUnsentCards } = await import('#domain/gift-cards/delivery')
  remindOfUnsentCards(db)
}

async function tellOfStock({ db, config }: Shop) {
  if (!readMailServer(db, config)) return false
  const { queueBackInStockMails } = await import('#domain/cart/stock-requests')
  return queueBackInStockMails(db)
}

async function askForReviews({ db }: Shop) {
  const { queueNextReviewRequest } = await import('#domain/reviews/requests')
  return queueNextReviewRequest(db)
}

async function followCalendar({ db }: Shop) {
  const { endPauseWhenDue } = await import('#domain/pause/pause')
  const { clearPastBackorderDates } = await import('#domain/lead-times/backorder-dates')
  endPauseWhenDue(db)
  return clearPastBackorderDates(db)
}

async function runImport({ db }: Shop) {
  const { runNextImport } = await import('#domain/importing/job')
  return runNextImport(db, id => runInWorker('applyUpload', id))
}

async function finishBulkJobs({ db }: Shop) {
  const { CHANGE_PRODUCTS } = await import('#domain/catalog/editing/bulk-edit')
  const { SHIP_ORDERS } = await import('#domain/orders/fulfilment/packing')
  await finishAbandonedBulkJob(db, CHANGE_PRODUCTS)
  await finishAbandonedBulkJob(db, SHIP_ORDERS)
}

async function reindexProducts({ db }: Shop) {
  const { finishReindexing } = await import('#domain/catalog/browsing/reindex')
  await finishReindexing(db)
}

async function maintainCatalogIndex({ db }: Shop) {
  const { maintainIndex } = await import('#domain/catalog/memory-index/current')
  await maintainIndex(db)
}

async function startAndEndSales({ db }: Shop) {
  const { followSales } = await import('#domain/pricing/sales')
  const { followSaleDates } = await import('#domain/catalog/dated-sales')
  await followSales(db)
  await followSaleDates(db)
}

async function saveMisses({ db }: Shop) {
  const { saveMissingPaths } = await import('#domain/content/missing-paths')
  const { saveMissedSearches } = await import('#domain/catalog/search/missed-searches')
  saveMissingPaths(db)
  saveMissedSearches(db)
}

async function copyPicture({ db, config }: Shop) {
  const { copyNextPicture } = await import('#domain/importing/pictures/queue')
  return copyNextPicture(db, config.folder)
}

async function cleanUpHourly({ db, config }: Shop) {
  await runWhenDue(db, CLEAN_UP_JOB, HOUR, async () => {
    const { deleteExpired } = await import('#domain/maintenance/clean-up')
    await deleteExpired(db, config)
  })
}

async function compactSearch({ db }: Shop) {
  const { COMPACTION_JOB, compactSearchIndex } = await import('#domain/catalog/search/full-text')
  await runWhenDue(db, COMPACTION_JOB, HOUR, () => compactSearchIndex(db))
}

async function backUpDaily({ db }: Shop) {
  await runWhenDue(db, 'backup', DAY, () => runInWorker('backUp', 'daily'))
}

async function backUpOffsite({ db, config }: Shop) {
  if (!readStoredConnection(db, config, 'store')) return
  const { backUpWhenDue } = await import('#domain/maintenance/offsite/status')
  await backUpWhenDue(db, () => runInWorker('backUpToStore'))
}

async function clearUploadsDaily({ db }: Shop) {
  await runWhenDue(db, 'unused-pictures', DAY, () => runInWorker('deleteUnusedUploads'))
}

const JOBS: Job[] = [
  { name: 'replica', interval: 2 * SECOND, run: ({ db }) => refreshReplica(db) },
  { name: 'mail', interval: SECOND / 2, run: sendMail },
  { name: 'webhooks', interval: SECOND / 2, run: sendWebhooks },
  { name: 'payments', interval: 2 * SECOND, run: followUpPayment },
  { name: 'refunds', interval: 2 * SECOND, run: followUpRefund },
  { name: 'transfers', interval: 5 * SECOND, run: followUpTransfer },
  { name: 'gift-cards', interval: MINUTE, run: remindOfGiftCards },
  { name: 'back-in-stock', interval: 5 * SECOND, run: tellOfStock },
  { name: 'review-requests', interval: 5 * SECOND, run: askForReviews },
  { name: 'calendar', interval: 2 * SECOND, run: followCalendar },
  { name: 'imports', interval: SECOND / 2, run: runImport },
  { name: 'pictures', interval: 2 * SECOND, run: copyPicture },
  { name: 'bulk-jobs', interval: 2 * SECOND, run: finishBulkJobs },
  { name: 'reindex', interval: 2 * SECOND, run: reindexProducts },
  { name: 'catalog-index', interval: 2 * SECOND, run: maintainCatalogIndex },
  { name: 'search-index', interval: 5 * SECOND, run: compactSearch },
  { name: 'sales', interval: SECOND, run: startAndEndSales },
  { name: 'misses', interval: 2 * SECOND, run: saveMisses },
  { name: CLEAN_UP_JOB, interval: MINUTE, run: cleanUpHourly },
  { name: 'backup', interval: MINUTE, run: backUpDaily },
  { name: 'offsite-backup', interval: 2 * SECOND, run: backUpOffsite },
  { name: 'unused-pictures', interval: MINUTE, run: clearUploadsDaily },
]

export default defineNitroPlugin(() => {
  if (!import.meta.dev) {
    process.on('SIGTERM', stopJobs)
    process.on('SIGINT', stopJobs)
  }

  for (const job of JOBS) runJob(job)
})
