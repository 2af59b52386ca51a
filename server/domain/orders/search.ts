import { and, eq, exists, gt, inArray, max, placeholder, sql, type SQL } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { orders, orderSearch } from '#db/schema'
import { containsWords } from '#platform/lists'
import { rowExists } from '#platform/rows'
import { withoutSpaces } from '#shared/orders/carriers'
import { withoutHash } from '#shared/orders/order'
import { spellingsOf, toSearchText } from '#shared/texts/text'
import { linesOf, type Order } from './queries'
import { shipmentsOf } from './fulfilment/shipments'

const ORDER_NUMBER = /^(#?)(\d{4,15})$/
const BATCH_SIZE = 200

const upsertEntry = prepared(db =>
  db
    .insert(orderSearch)
    .values({ orderId: placeholder('orderId'), text: placeholder('text') })
    .onConflictDoUpdate({ target: orderSearch.orderId, set: { text: sql`excluded.text` } }),
)

function textsOf(db: Db, order: Order) {
  const { name, company, line1, line2, postalCode, city, phone = '' } = order.address
  const texts = [order.email, ...spellingsOf(name), company, line1, line2, postalCode, city]
  texts.push(phone, phone.replace(/\D/g, ''))
  texts.push(order.importedName ?? '')
  texts.push(order.billingAddress?.name, order.billingAddress?.company)

  for (const line of linesOf(db, order.id)) texts.push(line.name, line.title, line.sku ?? '')
  for (const { tracking } of shipmentsOf(db, order.id)) texts.push(withoutSpaces(tracking))
  return texts.filter(Boolean)
}

/** Call it whenever an order's buyer, lines or shipments change. */
export function indexOrder(db: Db, order: Order): void {
  const text = toSearchText(textsOf(db, order).join(' '))
  upsertEntry(db).run({ orderId: order.id, text })
}

function isAfterLastIndexed(db: Db) {
  const last = db
    .select({ id: max(orderSearch.orderId) })
    .from(orderSearch)
    .get()
  return gt(orders.id, last?.id ?? 0)
}

export function hasUnindexedOrders(db: Db): boolean {
  return rowExists(db, orders, isAfterLastIndexed(db))
}

/** For the orders of an older shop, oldest first. Tells whether there were any. */
export function indexSomeOrders(db: Db): boolean {
  const batch = db
    .select()
    .from(orders)
    .where(isAfterLastIndexed(db))
    .orderBy(orders.id)
    .limit(BATCH_SIZE)
    .all()

  for (const order of batch) indexOrder(db, order)
  return batch.length > 0
}

/** With or without a # before it. */
function hasImportedName(name: string): SQL {
  const bareName = withoutHash(name)
  return inArray(orders.importedName, [bareName, `#${bareName}`])
}

/** Digits are an order's number if there is such an order. Otherwise they may be a parcel's. */
export function searchFilter(db: Db, text: string): SQL | undefined {
  const [, hash, digits] = ORDER_NUMBER.exec(text) ?? []
  if (digits) {
    const hasNumber = eq(orders.number, Number(digits))
    if (hash || rowExists(db, orders, hasNumber)) return hasNumber
  }

  const hasName = hasImportedName(text)
  if (rowExists(db, orders, hasName)) return hasName

  const hasWords = containsWords(orderSearch.text, text)
  if (!hasWords) return undefined

  // Asked of each order in turn, so that a common word fills a page at once.
  const isOfOrder = eq(orderSearch.orderId, orders.id)
  return exists(
    db.select({ id: orderSearch.orderId }).from(orderSearch).where(and(isOfOrder, hasWords)),
  )
}
