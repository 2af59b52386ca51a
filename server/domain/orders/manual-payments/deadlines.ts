import type { Db } from '#db/client'
import { DAY, now } from '#platform/time'
import { dropUnsentMails } from '../../outbox/queue'
import { readSettings } from '../../settings/settings'
import { updateOrder, type Order } from '../queries'

export type Deadlines = Pick<Order, 'payBy' | 'remindAt'>

type Terms = Pick<Order, 'manualMethod' | 'demo'> & Partial<Pick<Order, 'exchangeOfId'>>

const NO_DEADLINES: Deadlines = { payBy: null, remindAt: null }

/** The buyer is told the date, so it stays as it is when the setting changes. */
export function deadlinesFor(db: Db, order: Terms): Deadlines {
  const time = readSettings(db).cancelUnpaidDays * DAY
  if (order.manualMethod !== 'transfer' || order.demo || time === 0) return NO_DEADLINES
  // Its buyer has given their goods back for it.
  if (order.exchangeOfId) return NO_DEADLINES

  return { payBy: now(time), remindAt: now(time / 2) }
}

/** Null if the order is waited for without end. */
export function payByOf(db: Db, order: Order): string | null {
  return order.payBy && readSettings(db).cancelUnpaidDays > 0 ? order.payBy : null
}

export function clearDeadlines(db: Db, order: Order): void {
  if (!order.payBy) return

  updateOrder(db, order.id, NO_DEADLINES)
  dropUnsentMails(db, order.id, mail => mail.kind === 'reminder')
}
