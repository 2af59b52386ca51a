import type { Db } from '#db/client'
import { downloads } from '#db/schema'
import type { Config } from '#platform/config'
import { notFound } from '#platform/errors'
import { getRow } from '#platform/rows'
import { totalOf, unitsOf, type RefundLine } from '#shared/orders/refund-lines'
import { describeFiles, locateFile } from '../downloads/files'
import { getOrderByToken, linesOf, type Order, type OrderLine } from './queries'
import { refundedLines } from './refunds/queries'

// A download opens once its order is paid, and closes with the refund of its own line. Nothing counts
// how often it is fetched, so a broken transfer uses nothing up.

function isPaidFor(order: Order) {
  return (
    order.paymentStatus !== 'unpaid' && order.fulfilmentStatus !== 'cancelled' && !order.disputed
  )
}

/** A refund of an amount names no units, and may still give back all that the line cost. */
function isRefunded(line: OrderLine, refunded: RefundLine[]) {
  const ofLine = refunded.filter(({ lineId }) => lineId === line.id)
  const hasAllMoneyBack = line.total > 0 && totalOf(ofLine) >= line.total
  return hasAllMoneyBack || unitsOf(ofLine, line.id) >= line.quantity
}

/** The files that an order's buyer can fetch now. */
export function listDownloads(db: Db, order: Order) {
  const lines = linesOf(db, order.id).filter(line => line.downloadId !== null)
  if (lines.length === 0 || !isPaidFor(order)) return []

  const refunded = refundedLines(db, order)
  const openLines = lines.filter(line => !isRefunded(line, refunded))
  const fileIds = openLines.flatMap(line => getRow(db, downloads, line.downloadId!).fileIds)

  return describeFiles(db, [...new Set(fileIds)]).map(({ id, name, size }) => ({
    id,
    name,
    size,
    url: `/api/orders/${order.token}/downloads/${id}`,
  }))
}

export function locateDownload(
  db: Db,
  config: Config,
  token: string,
  fileId: number,
): { name: string; path: string } {
  const open = listDownloads(db, getOrderByToken(db, token))
  if (!open.some(({ id }) => id === fileId)) throw notFound('download_closed')
  return locateFile(db, config, fileId)
}
