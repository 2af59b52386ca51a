import { and, desc, eq, ne, placeholder, sql, type SQL } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { customers, orders, users } from '#db/schema'
import { countRows, rowExists } from '#platform/rows'
import { spellingsOf, toSearchText } from '#shared/texts/text'
import { queueEvent } from '../../outbox/events'

// A customer's figures move with each order and document, and are counted afresh when orders change
// hands. Test orders never count, and an order without an email address has no customer.

export type Customer = typeof customers.$inferSelect
type Order = typeof orders.$inferSelect

const NAMES_PER_BATCH = 200

const hasEmail = eq(customers.email, placeholder('email'))

const selectByEmail = prepared(db => db.select().from(customers).where(hasEmail))

/** A sale over the counter may come without a name, and an imported order may be an older one. */
const keepsName = sql`excluded.name = '' or excluded.last_order_at < last_order_at`

const upsertBuyer = prepared(db =>
  db
    .insert(customers)
    .values({
      email: placeholder('email'),
      name: placeholder('name'),
      searchText: placeholder('searchText'),
      lastOrderAt: placeholder('lastOrderAt'),
      orders: 1,
    })
    .onConflictDoUpdate({
      target: customers.email,
      set: {
        name: sql`iif(${keepsName}, name, excluded.name)`,
        searchText: sql`iif(${keepsName}, search_text, excluded.search_text)`,
        lastOrderAt: sql`max(coalesce(last_order_at, ''), excluded.last_order_at)`,
        orders: sql`${customers.orders} + 1`,
      },
    }),
)

const addToFigures = prepared(db =>
  db
    .update(customers)
    .set({
      orders: sql`${customers.orders} + ${placeholder('orders')}`,
      spend: sql`${customers.spend} + ${placeholder('spend')}`,
    })
    .where(hasEmail),
)

export function namesOf(
  email: string,
  name: string,
): Pick<Customer, 'email' | 'name' | 'searchText'> {
  const searchText = toSearchText([...spellingsOf(name), email].join(' '))
  return { email, name, searchText }
}

/** A gift goes to somebody else, and is billed to its buyer. */
function buyerNameOf(order: Order) {
  return (order.billingAddress ?? order.address).name
}

export function findCustomerByEmail(db: Db, email: string): Customer | undefined {
  return selectByEmail(db).get({ email })
}

/** Does a write that may add this customer, and tells the webhooks if it does. */
export function upsertCustomer(db: Db, email: string, upsert: () => void): void {
  const isNew = !findCustomerByEmail(db, email)
  upsert()
  if (isNew) queueEvent(db, 'customer.created', findCustomerByEmail(db, email)!.id)
}

/** For somebody who has registered. If they have ordered before, they are there already. */
export function addCustomer(db: Db, email: string, name: string): void {
  upsertCustomer(db, email, () => {
    db.insert(customers).values(namesOf(email, name)).onConflictDoNothing().run()
  })
}

export function countNewOrder(db: Db, order: Order): void {
  if (order.test || order.email === '') return

  const buyer = { ...namesOf(order.email, buyerNameOf(order)), lastOrderAt: order.createdAt }
  upsertCustomer(db, order.email, () => {
    upsertBuyer(db).run(buyer)
  })
}

export function countCancellation(db: Db, order: Order): void {
  if (!order.test) addToFigures(db).run({ email: order.email, orders: -1, spend: 0 })
}

/** A credit note's amount is negative. */
export function countSpend(db: Db, order: Order, amount: number): void {
  if (!order.test) addToFigures(db).run({ email: order.email, orders: 0, spend: amount })
}

function ordersOf(email: string) {
  // The plus keeps SQLite from reading the index of `test`, which holds nearly every order.
  return and(eq(orders.email, email), sql`not +${orders.test}`)
}

export function findLatestOrder(db: Db, email: string): Order | undefined {
  return db
    .select()
    .from(orders)
    .where(ordersOf(email))
    .orderBy(desc(orders.createdAt))
    .limit(1)
    .get()
}

/** An imported order has no documents, and counts with what was paid and not refunded. */
export function importedSpendOf(order: Order): number {
  const isSale = order.paymentStatus !== 'unpaid' && order.fulfilmentStatus !== 'cancelled'
  return isSale ? order.total - order.refunded : 0
}

/** What one order adds to its buyer's spend, in SQL. */
export const spendOfOrder = sql<number>`iif(
  orders.imported,
  iif(payment_status = 'unpaid' or fulfilment_status = 'cancelled', 0, orders.total - refunded),
  (
    select total(documents.total - documents.gift_cards)
    from documents
    where order_id = orders.id and not documents.test
  )
)`

/** What the buyers of some orders have spent. */
export function spendOn(db: Db, whichOrders?: SQL): number {
  const spend = sql<number>`total(${spendOfOrder})`
  return db.select({ spend }).from(orders).where(whichOrders).get()!.spend
}

function countFigures(db: Db, email: string) {
  const isNotCancelled = ne(orders.fulfilmentStatus, 'cancelled')
  return {
    orders: countRows(db, orders, and(ordersOf(email), isNotCancelled)),
    spend: spendOn(db, ordersOf(email)),
  }
}

function resetCustomer(db: Db, email: string) {
  const isThem = eq(customers.email, email)
  db.update(customers).set({ orders: 0, spend: 0, lastOrderAt: null }).where(isThem).run()

  const hasAccount = rowExists(db, users, and(eq(users.email, email), eq(users.role, 'customer')))
  if (hasAccount) return
  db.delete(customers)
    .where(and(isThem, eq(customers.note, ''), eq(customers.imported, false)))
    .run()
}

/** Counts a customer afresh. One who is known from nothing else leaves the list. */
export function recountCustomer(db: Db, email: string): void {
  if (email === '') return

  const latest = findLatestOrder(db, email)
  if (!latest) {
    resetCustomer(db, email)
    return
  }

  const name = buyerNameOf(latest) || (findCustomerByEmail(db, email)?.name ?? '')
  const values = {
    ...namesOf(email, name),
    ...countFigures(db, email),
    lastOrderAt: latest.createdAt,
  }
  upsertCustomer(db, email, () => {
    db.insert(customers)
      .values(values)
      .onConflictDoUpdate({ target: customers.email, set: values })
      .run()
  })
}

const isUnfolded = eq(customers.searchText, '')

export function hasUnfoldedNames(db: Db): boolean {
  return rowExists(db, customers, isUnfolded)
}

/** A migration cannot take accents off, so it leaves that to this. Tells whether there were any. */
export function foldSomeNames(db: Db): boolean {
  const batch = db.select().from(customers).where(isUnfolded).limit(NAMES_PER_BATCH).all()
  for (const { id, email, name } of batch) {
    db.update(customers).set(namesOf(email, name)).where(eq(customers.id, id)).run()
  }
  return batch.length > 0
}
