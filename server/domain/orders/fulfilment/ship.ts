import { eq, sql } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { orderLines, shipments } from '#db/schema'
import { conflict, invalid, notFound } from '#platform/errors'
import { now } from '#platform/time'
import { awaitsDifference, type LineUnits } from '#shared/orders/order'
import { quantityIn } from '#shared/orders/refund-lines'
import type { ShipInput, TrackingInput } from '#shared/schemas/shipments'
import type { Actor } from '../../activity/log'
import { bookStatusChange } from '../accounting/entries'
import { clearDeadlines } from '../manual-payments/deadlines'
import { addOrderEvent, logOrderActivity, queueOrderEvent, type NewOrderEvent } from '../history'
import { mailBuyer } from '../mails'
import { assertAsSeen, assertNotImported, getOrder, linesOf, type Order } from '../queries'
import { indexOrder } from '../search'
import { collectsCashNext, leftToReturn, leftToShip, type Shipment } from './shipments'
import { listItems } from './slips'
import { assertNotAwaitingCard, updateFulfilment } from '../status'
import { dropUnsentMails } from '../../outbox/queue'
import { OPEN_RETURN_STATUSES } from '#shared/orders/returns'
import { unitsInReturns } from '../returns/queries'

interface ShipmentIds {
  /** The order's. */
  id: number
  shipmentId: number
}

function assertWithin(left: LineUnits[], wanted: LineUnits[]) {
  for (const [index, { id, quantity }] of wanted.entries()) {
    const line = left.find(candidate => candidate.id === id)
    if (!line) throw invalid('line_not_in_order', `lines.${index}.id`)
    if (quantity > line.quantity) {
      throw conflict('ship_too_many', { left: line.quantity }, { field: `lines.${index}.quantity` })
    }
  }
}

function chooseUnits(db: Db, order: Order, wanted?: LineUnits[]) {
  assertNotImported(order)
  const { number, fulfilmentStatus } = order
  if (fulfilmentStatus !== 'open') throw conflict(`order_${fulfilmentStatus}`, { number })
  if (order.unitsToShip === 0) throw conflict('nothing_to_ship', { number })

  const left = leftToShip(db, order)
  if (wanted) assertWithin(left, wanted)
  return (wanted ?? left).filter(line => line.quantity > 0)
}

/** The table refuses a line that has shipped more units than it has. */
function addToShipped(db: Db, lineId: number, units: number) {
  db.update(orderLines)
    .set({ shipped: sql`${orderLines.shipped} + ${units}` })
    .where(eq(orderLines.id, lineId))
    .run()
}

/** Brings what follows from an order's shipments up to date. */
function followShipments(db: Db, orderId: number) {
  const order = getOrder(db, orderId)
  indexOrder(db, order)
  return updateFulfilment(db, order)
}

function trackingText({ carrier, tracking }: Shipment) {
  return `${carrier} ${tracking}`.trim()
}

function contentsText(db: Db, shipment: Shipment) {
  const items = listItems(linesOf(db, shipment.orderId), shipment.lines)
  return items.map(({ quantity, name }) => `${quantity} × ${name}`).join('\n')
}

/** Stores a shipment, and invoices the order if nothing has yet. Call it inside a transaction. */
export function recordShipment(
  db: Db,
  order: Order,
  input: Partial<ShipInput>,
  details: Pick<NewOrderEvent, 'actor' | 'at'>,
): Shipment {
  const { carrier, tracking } = input
  const lines = chooseUnits(db, order, input.lines)
  const collectsCash = collectsCashNext(db, order)
  const createdAt = details.at ?? now()
  const values = { orderId: order.id, lines, carrier, tracking, collectsCash, createdAt }
  const shipment = db.insert(shipments).values(values).returning().get()
  for (const line of lines) addToShipped(db, line.id, line.quantity)

  const { unitsToShip } = followShipments(db, order.id)
  clearDeadlines(db, order)

  const isWholeOrder = order.unitsShipped === 0 && unitsToShip === 0
  const contents = isWholeOrder ? '' : contentsText(db, shipment)
  const note = `${contents}\n${trackingText(shipment)}`.trim()
  const event = addOrderEvent(db, order.id, { kind: 'shipped', note, ...details })
  bookStatusChange(db, order, event)
  queueOrderEvent(db, 'order.shipped', order)

  return shipment
}

export function shipOrder(db: Db, actor: Actor, id: number, input: ShipInput): ShipmentIds {
  return write(db, () => {
    const order = getOrder(db, id)
    assertAsSeen(order, input.version)
    assertNotAwaitingCard(order)
    if (awaitsDifference(order)) throw conflict('order_awaits_difference', { number: order.number })

    const { id: shipmentId } = recordShipment(db, order, input, { actor: actor.name })
    mailBuyer(db, 'shipped', order, { shipmentId })
    logOrderActivity(db, actor, 'shipped', order)
    return { id, shipmentId }
  })
}

/** A cancelled order's shipments are history, and stay as they are. */
function getForChanging(db: Db, shipmentId: number) {
  const shipment = db.select().from(shipments).where(eq(shipments.id, shipmentId)).get()
  if (!shipment) throw notFound('shipment_not_found')

  const order = getOrder(db, shipment.orderId)
  if (order.fulfilmentStatus === 'cancelled') {
    throw conflict('order_cancelled', { number: order.number })
  }
  return { shipment, order }
}

/** The buyer is sent the right number. */
export function correctTracking(
  db: Db,
  actor: Actor,
  shipmentId: number,
  input: TrackingInput,
): ShipmentIds {
  return write(db, () => {
    const { shipment, order } = getForChanging(db, shipmentId)
    const { carrier = shipment.carrier, tracking = shipment.tracking } = input

    const oldValue = trackingText(shipment)
    const newValue = trackingText({ ...shipment, carrier, tracking })
    if (newValue === oldValue) return { id: order.id, shipmentId }

    db.update(shipments).set({ carrier, tracking }).where(eq(shipments.id, shipmentId)).run()
    followShipments(db, order.id)

    const unsent = dropUnsentMails(db, order.id, mail => mail.shipmentId === shipmentId)
    const isFirstUpdate = unsent.some(mail => mail.kind === 'shipped')
    mailBuyer(db, isFirstUpdate ? 'shipped' : 'tracking', order, { shipmentId })

    addOrderEvent(db, order.id, { kind: 'tracking_changed', oldValue, newValue, actor: actor.name })
    logOrderActivity(db, actor, 'updated', order, ['tracking'])
    return { id: order.id, shipmentId }
  })
}

/** Units that are coming back, or have been refunded as returned, did leave, and must not be sent again. */
function assertNoneReturned(db: Db, order: Order, shipment: Shipment) {
  const withBuyer = leftToReturn(db, order)
  const comingBack = unitsInReturns(db, order.id, OPEN_RETURN_STATUSES)
  const isWhole = shipment.lines.every(
    ({ id, quantity }) => quantity <= quantityIn(withBuyer, id) - quantityIn(comingBack, id),
  )
  if (!isWhole) throw conflict('shipment_returned')
}

/** Its units are to be shipped again. An invoice that it caused stays, as every invoice does. */
export function undoShipment(db: Db, actor: Actor, shipmentId: number): ShipmentIds {
  return write(db, () => {
    const { shipment, order } = getForChanging(db, shipmentId)

    assertNoneReturned(db, order, shipment)

    db.delete(shipments).where(eq(shipments.id, shipmentId)).run()
    for (const line of shipment.lines) addToShipped(db, line.id, -line.quantity)
    followShipments(db, order.id)
    dropUnsentMails(db, order.id, mail => mail.shipmentId === shipmentId)

    const note = `${contentsText(db, shipment)}\n${trackingText(shipment)}`.trim()
    addOrderEvent(db, order.id, { kind: 'shipment_undone', note, actor: actor.name })
    logOrderActivity(db, actor, 'unshipped', order)
    return { id: order.id, shipmentId }
  })
}
