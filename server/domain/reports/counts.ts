import { and, eq } from 'drizzle-orm'
import type { Db } from '#db/client'
import { orders } from '#db/schema'
import { countRows } from '#platform/rows'
import { isNotCancelled } from '../orders/sales'
import { countOpenTeamTodos } from '../team/todos'

export function countUnpaidOrders(db: Db): number {
  return countRows(db, orders, and(eq(orders.paymentStatus, 'unpaid'), isNotCancelled))
}

/** The work that is waiting for staff, for the back office's sidebar and its dashboard. */
export function showCounts(db: Db) {
  return {
    ordersToShip: countRows(db, orders, eq(orders.fulfilmentStatus, 'open')),
    openTodos: countOpenTeamTodos(db),
  }
}
