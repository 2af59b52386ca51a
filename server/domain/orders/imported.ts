import { isDeepStrictEqual } from 'node:util'
import { and, eq, inArray, isNull, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { orderLines, orders, variants } from '#db/schema'
import { withoutHash } from '#shared/orders/order'
import { findUserByEmail } from '../people/users/queries'
import { findProduct } from '../catalog/queries'
import {
  countCancellation,
  countNewOrder,
  countSpend,
  importedSpendOf,
  recountCustomer,
} from '../people/customers/records'
import { addLines, insertOrderRow, type NewOrderLine } from './create'
import { addOrderEvent } from './history'
import { linesOf, updateOrder, type Order } from './queries'
import { indexOrder } from './search'

// History from another shop. It moves no stock, sends no mail, raises no todo and has no documents.

type Figures =
  | 'subtotal'
  | 'discount'
  | 'shipping'
  | 'tax'
  | 'total'
  | 'paid'
  | 'refunded'
  | 'taxes'
  | 'pricesIncludeTax'
type Progress = 'paymentStatus' | 'fulfilmentStatus' | 'unitsShipped' | 'unitsToShip'
type Particulars =
  | 'number'
  | 'createdAt'
  | 'currency'
  | 'email'
  | 'address'
  | 'billingAddress'
  | 'note'
  | 'shippingMethod'
  | 'discountCode'

export interface ImportedOrder {
  /** What importing again leaves alone, since staff may have corrected or erased it. */
  particulars: Pick<Order, Particulars> & { importedName: string }
  state: Pick<Order, Figures | Progress>
  lines: (NewOrderLine & { shipped: number })[]
  /** Its name and way to pay in the other shop. */
  origin: string
}

/** The columns that mean nothing for such an order. */
const NOT_APPLICABLE = {
  imported: true,
  cartId: null,
  idempotencyKey: null,
  language: 'en',
  formatCountry: '',
  paymentMethod: 'manual',
  manualMethod: null,
  shippingTax: 0,
  taxCountry: '',
  taxRegion: '',
  discountId: null,
  discountTerms: null,
  shippingMethodId: null,
  vatNumber: '',
  vatProof: null,
  pickup: false,
  deliveryTime: '',
  demo: false,
  test: false,
} as const

const selectVariantId = prepared(db =>
  db
    .select({ id: variants.id })
    .from(variants)
    .where(eq(variants.id, placeholder('variantId'))),
)

/** As in "#1001". Such a name is also how the shop shows an order of its own. */
const PLAIN_NUMBER = /^#?\d+$/

const selectByName = prepared(db =>
  db
    .select()
    .from(orders)
    .where(inArray(orders.importedName, [placeholder('name'), placeholder('nameWithHash')])),
)

const selectUnnamedByNumber = prepared(db =>
  db
    .select()
    .from(orders)
    .where(and(eq(orders.number, placeholder('number')), isNull(orders.importedName))),
)

/**
 * The order here that has an imported order's name. An erased order of an older shop has lost its name,
 * and is known by its number and its time.
 */
export function findOrderNamedLike(db: Db, { particulars }: ImportedOrder): Order | undefined {
  const { importedName, createdAt } = particulars
  const name = withoutHash(importedName)
  const named = selectByName(db).get({ name, nameWithHash: `#${name}` })
  if (named) return named

  const numbers = name.match(/\d+/g)?.map(Number) ?? []
  const unnamed = numbers.flatMap(number => selectUnnamedByNumber(db).all({ number }))
  if (PLAIN_NUMBER.test(importedName)) return unnamed[0]
  return unnamed.find(order => order.imported && order.createdAt === createdAt)
}

export function isAsImported(db: Db, stored: Order, { state, lines }: ImportedOrder): boolean {
  const storedLines = linesOf(db, stored.id)
  const updatedLines = lines.map((line, index) => ({ ...storedLines[index], ...line }))
  return (
    isDeepStrictEqual({ ...stored, ...state }, stored) &&
    isDeepStrictEqual(updatedLines, storedLines)
  )
}

/** A product may have been deleted since the file was read. */
function addImportedLines(db: Db, orderId: number, { lines }: ImportedOrder) {
  const linked = lines.map(line => {
    const exists = variantExists(db, line)
    return exists ? line : { ...line, productId: null, variantId: null }
  })
  addLines(db, orderId, linked)
}

function variantExists(db: Db, { productId, variantId }: NewOrderLine) {
  if (variantId) return selectVariantId(db).get({ variantId }) !== undefined
  return productId !== null && findProduct(db, productId) !== undefined
}

export function createImportedOrder(db: Db, imported: ImportedOrder): void {
  const { particulars, state, origin } = imported
  const account = particulars.email ? findUserByEmail(db, particulars.email) : undefined
  const userId = account?.emailVerified ? account.id : null
  const order = insertOrderRow(db, {
    ...NOT_APPLICABLE,
    ...particulars,
    ...state,
    userId,
    shippingParts: [],
  })

  addImportedLines(db, order.id, imported)
  addOrderEvent(db, order.id, { kind: 'placed', at: order.createdAt })
  addOrderEvent(db, order.id, { kind: 'imported', note: origin })
  indexOrder(db, order)

  countNewOrder(db, order)
  countSpend(db, order, importedSpendOf(order))
  if (order.fulfilmentStatus === 'cancelled') countCancellation(db, order)
}

export function updateImportedOrder(db: Db, stored: Order, imported: ImportedOrder): void {
  const order = updateOrder(db, stored.id, imported.state)
  db.delete(orderLines).where(eq(orderLines.orderId, order.id)).run()
  addImportedLines(db, order.id, imported)

  indexOrder(db, order)
  recountCustomer(db, order.email)
}
