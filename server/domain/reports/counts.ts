import type { Db } from '#db/client'
import { orders } from '#db/schema'
import type { Config } from '#platform/config'
import { countRows } from '#platform/rows'
import { isAwaitingPayment, isToShip } from '../orders/accounting/revenue'
import { heldConnections, isInTestMode } from '../settings/connections'
import { countOpenTeamTodos } from '../todos/team'

export function countUnpaidOrders(db: Db): number {
  return countRows(db, orders, isAwaitingPayment)
}

export function countOrdersToShip(db: Db): number {
  return countRows(db, orders, isToShip)
}

/** What every page of the back office shows: the work that is waiting, and whether this is for real. */
export function showCounts(db: Db, config: Config) {
  return {
    ordersToShip: countOrdersToShip(db),
    ordersUnpaid: countUnpaidOrders(db),
    orders: countRows(db, orders),
    openTodos: countOpenTeamTodos(db),
    cardsInTestMode: isInTestMode(db, config),
    heldConnections: heldConnections(db, config),
  }
}
