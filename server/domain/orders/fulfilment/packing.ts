import type { Db } from '#db/client'
import { finishBulkJob, startBulkJob, type BulkAction } from '#platform/bulk-jobs'
import { csvFileOf, type CsvCell } from '#platform/csv'
import { writeOnce, type RequestKey } from '#platform/idempotency'
import { letOthersIn } from '#platform/time'
import { currencyDigits, sum, toDecimal } from '#shared/pricing/money'
import { reasonToHold, type HoldReason } from '#shared/orders/order'
import type { ShipManyInput } from '#shared/schemas/shipments'
import type { Actor } from '../../activity/log'
import { findOrder, type Order } from '../queries'
import { describeNextSlip, type Slip } from './slips'
import { readSettings } from '../../settings/settings'
import { shipOrder } from './ship'

// Many orders at once. Those that should not ship are named and left out, and stop no other.

interface LeftOut {
  id: number
  number: number | null
  name: string
  reason: HoldReason | 'changed' | 'missing'
}

interface Parcel {
  order: Order
  slip: Slip
}

interface PickRow extends Omit<Slip['items'][number], 'id' | 'sku'> {
  sku: string
}

interface Shipped {
  shipped: { id: number; shipmentId: number }[]
  leftOut: LeftOut[]
}

/** What became of one order. It is stored for a day, and so does not name the buyer. */
type Outcome = Shipped['shipped'][number] | Pick<LeftOut, 'id' | 'reason'>

const ORDERS_PER_STEP = 20

function findReasonToLeaveOut(order?: Order, seenVersion?: number) {
  if (!order) return 'missing'

  const hasChanged = seenVersion !== undefined && seenVersion !== order.version
  return reasonToHold(order) ?? (hasChanged ? 'changed' : undefined)
}

function leaveOut(id: number, order: Order | undefined, reason: LeftOut['reason']): LeftOut {
  return { id, number: order?.number ?? null, name: order?.address.name ?? '', reason }
}

/** Oldest first, which is the order of the slips, the addresses and the shipping screen. */
async function readParcels(db: Db, ids: number[]) {
  const parcels: Parcel[] = []
  const leftOut: LeftOut[] = []

  for (const [index, id] of ids.toSorted((a, b) => a - b).entries()) {
    if (index % ORDERS_PER_STEP === 0) await letOthersIn()

    const order = findOrder(db, id)
    const reason = findReasonToLeaveOut(order)
    if (reason) leftOut.push(leaveOut(id, order, reason))
    else if (order) parcels.push({ order, slip: describeNextSlip(db, order) })
  }

  return { parcels, leftOut }
}

/** One row for each kind of item and its answers, by SKU. Those without one come last, by name. */
function pickListOf(slips: Slip[]) {
  const rows = new Map<string, PickRow>()

  for (const { sku, name, imageUrl, answers, quantity } of slips.flatMap(slip => slip.items)) {
    const key = JSON.stringify([sku, name, answers])
    const row = rows.get(key) ?? { sku: sku ?? '', name, imageUrl, answers, quantity: 0 }
    rows.set(key, { ...row, quantity: row.quantity + quantity })
  }

  const { compare } = new Intl.Collator('en', { numeric: true })
  const sorted = [...rows.values()].sort((a, b) => compare(a.sku, b.sku) || compare(a.name, b.name))
  return [...sorted.filter(row => row.sku), ...sorted.filter(row => !row.sku)]
}

export async function showPacking(db: Db, ids: number[]) {
  const { parcels, leftOut } = await readParcels(db, ids)
  const slips = parcels.map(parcel => parcel.slip)
  return { slips, pickList: pickListOf(slips), leftOut, sellerAddress: readSettings(db).address }
}

export const SHIP_ORDERS: BulkAction<ShipManyInput['orders'][number], Actor, Outcome> = {
  kind: 'ship-orders',
  treat(db, { id, ...parcel }, actor) {
    const reason = findReasonToLeaveOut(findOrder(db, id), parcel.version)
    if (reason) return { id, reason }
    return shipOrder(db, actor, id, parcel)
  },
}

/** Ships all that is left of each order. */
export async function shipMany(
  db: Db,
  { id, name }: Actor,
  input: ShipManyInput,
  key?: RequestKey,
): Promise<Shipped> {
  const { jobId } = writeOnce(db, key, () =>
    startBulkJob(db, SHIP_ORDERS, input.orders, { id, name }),
  )
  const outcomes = await finishBulkJob(db, SHIP_ORDERS, jobId)

  const result: Shipped = { shipped: [], leftOut: [] }
  for (const outcome of outcomes) {
    if ('shipmentId' in outcome) result.shipped.push(outcome)
    else result.leftOut.push(leaveOut(outcome.id, findOrder(db, outcome.id), outcome.reason))
  }
  return result
}

/** A leading plus would need an apostrophe against spreadsheets, which a label service would print. */
function dialled(phone = '') {
  return phone.replace(/^\+/, '00')
}

const ADDRESS_COLUMNS: Record<string, (parcel: Parcel) => CsvCell> = {
  Order: ({ order }) => order.number,
  Name: ({ order }) => order.address.name,
  Company: ({ order }) => order.address.company ?? '',
  'Address 1': ({ order }) => order.address.line1,
  'Address 2': ({ order }) => order.address.line2,
  City: ({ order }) => order.address.city,
  Region: ({ order }) => order.address.region,
  'Postal code': ({ order }) => order.address.postalCode,
  Country: ({ order }) => order.address.country,
  Phone: ({ order }) => dialled(order.address.phone),
  Email: ({ order }) => order.email,
  'Shipping method': ({ order }) => order.shippingMethod,
  Units: ({ slip }) => sum(slip.items.map(item => item.quantity)),
  'Cash to collect': ({ order, slip }) =>
    slip.cash ? toDecimal(slip.cash, currencyDigits(order.currency)) : '',
  Currency: ({ order }) => order.currency,
}

async function* addressRows(db: Db, ids: number[]) {
  yield Object.keys(ADDRESS_COLUMNS)

  const { parcels } = await readParcels(db, ids)
  for (const parcel of parcels.filter(({ slip }) => slip.needsLabel)) {
    yield Object.values(ADDRESS_COLUMNS).map(cellOf => cellOf(parcel))
  }
}

/** For a label service. */
export function exportAddresses(db: Db, ids: number[]): AsyncGenerator<string> {
  return csvFileOf(addressRows(db, ids))
}
