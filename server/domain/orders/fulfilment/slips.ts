import type { Db } from '#db/client'
import { notFound } from '#platform/errors'
import { fullName } from '#shared/catalog/products'
import { dueOf } from '#shared/orders/balance'
import type { LineUnits } from '#shared/orders/order'
import { quantityIn } from '#shared/orders/refund-lines'
import { readSettings } from '../../settings/settings'
import { getOrder, linesOf, type Order, type OrderLine } from '../queries'
import { collectsCashNext, leftToShip, shipmentsOf } from './shipments'
import { givenAnswers } from '#shared/questions'

export type Slip = ReturnType<typeof describeNextSlip>

/** The lines that have units among these, with their names. */
export function listItems(lines: OrderLine[], units: LineUnits[]) {
  const items = lines.map(({ id, name, title, sku, imageUrl, questions, answers }) => ({
    id,
    name: fullName(name, title),
    sku,
    imageUrl,
    answers: givenAnswers({ questions, answers }),
    quantity: quantityIn(units, id),
  }))
  return items.filter(item => item.quantity > 0)
}

function describeHead(order: Order) {
  const { id, number, version, createdAt, address, shippingMethod, pickup, note } = order
  const needsLabel = shippingMethod !== '' && !pickup
  return { id, number, version, createdAt, address, shippingMethod, needsLabel, note }
}

/** The slip of a parcel with all that is left. */
export function describeNextSlip(db: Db, order: Order) {
  const lines = linesOf(db, order.id)
  return {
    ...describeHead(order),
    items: listItems(lines, leftToShip(db, order)),
    toFollow: listItems(lines, []),
    cash: collectsCashNext(db, order) ? dueOf(order) : 0,
  }
}

/** Without a shipment's id, it is for the next parcel or, once all is sent, for the last. */
function chooseSlip(db: Db, order: Order, shipmentId?: number): Slip {
  const shipments = shipmentsOf(db, order.id)
  const isForNextParcel = order.unitsToShip > 0 || shipments.length === 0
  if (!shipmentId && isForNextParcel) return describeNextSlip(db, order)

  const shipment = shipmentId ? shipments.find(({ id }) => id === shipmentId) : shipments.at(-1)
  if (!shipment) throw notFound('shipment_not_found')

  const lines = linesOf(db, order.id)
  return {
    ...describeHead(order),
    items: listItems(lines, shipment.lines),
    toFollow: listItems(lines, leftToShip(db, order)),
    cash: shipment.collectsCash ? dueOf(order) : 0,
  }
}

export function showSlip(db: Db, orderId: number, shipmentId?: number) {
  const slip = chooseSlip(db, getOrder(db, orderId), shipmentId)
  return { slip, sellerAddress: readSettings(db).address }
}
