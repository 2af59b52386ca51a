import type { Db } from '#db/client'
import { downloads } from '#db/schema'
import type { Config } from '#platform/config'
import { notFound } from '#platform/errors'
import { getRow } from '#platform/rows'
import { totalOf, unitsOf, type RefundLine } from '#shared/orders/refund-lines'
import { describeFiles, locateFile } from '../downloads/files'
import { findOrder, linesOf, type Order, type OrderLine } from './queries'
import { refundedLines } from './refunds/queries'
import { shortHashOf } from '#platform/tokens'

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

/** It follows from the order's token and does not show it, so a link that is passed on opens no order. */
function urlOf(order: Order, fileId: number) {
  const key = shortHashOf(`download ${fileId} ${order.token}`)
  return `/api/downloads/${order.id}/${key}`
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
    url: urlOf(order, id),
  }))
}

export function locateDownload(
  db: Db,
  config: Config,
  orderId: number,
  key: string,
): { name: string; path: string } {
  const order = findOrder(db, orderId)
  const open = order ? listDownloads(db, order) : []

  const file = open.find(({ url }) => url === `/api/downloads/${orderId}/${key}`)
  if (!file) throw notFound('download_closed')
  return locateFile(db, config, file.id)
}
