import { and, eq, inArray, max, ne, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { customers, documents, orders, users } from '#db/schema'
import { countRows, rowExists } from '#platform/rows'
import { spellingsOf, toSearchText } from '#shared/text'

// A customer's figures move with each order and document, and are counted afresh when orders change
// hands. Test orders never count, and an order without an e-mail address has no customer.

export type Customer = typeof customers.$inferSelect
type Order = typeof orders.$inferSelect

const NAMES_PER_BATCH = 200

const hasEmail = eq(customers.email, placeholder('email'))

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
        // A sale over the counter may come without a name.
        name: sql`iif(excluded.name = '', name, excluded.name)`,
        searchText: sql`iif(excluded.name = '', search_text, excluded.search_text)`,
        lastOrderAt: sql`excluded.last_order_at`,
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

function namesOf(email: string, name: string) {
  const searchText = toSearchText([...spellingsOf(name), email].join(' '))
  return { email, name, searchText }
}

/** A gift goes to somebody else, and is billed to its buyer. */
function buyerNameOf(order: Order) {
  return (order.billingAddress ?? order.address).name
}

export function findCustomerByEmail(db: Db, email: string): Customer | undefined {
  return db.select().from(customers).where(eq(customers.email, email)).get()
}

/** For somebody who has registered. If they have ordered before, they are there already. */
export function addCustomer(db: Db, email: string, name: string): void {
  db.insert(customers).values(namesOf(email, name)).onConflictDoNothing().run()
}

export function countNewOrder(db: Db, order: Order): void {
  if (order.test || order.email === '') return
  upsertBuyer(db).run({ ...namesOf(order.email, buyerNameOf(order)), lastOrderAt: order.createdAt })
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
  const latestId = db
    .select({ id: max(orders.id) })
    .from(orders)
    .where(ordersOf(email))
  return db.select().from(orders).where(inArray(orders.id, latestId)).get()
}

function countFigures(db: Db, email: string) {
  const isNotCancelled = ne(orders.fulfilmentStatus, 'cancelled')
  const orderIds = db.select({ id: orders.id }).from(orders).where(ordersOf(email))
  const { spend } = db
    .select({ spend: sql<number>`coalesce(sum(${documents.total}), 0)` })
    .from(documents)
    .where(inArray(documents.orderId, orderIds))
    .get()!

  return { orders: countRows(db, orders, and(ordersOf(email), isNotCancelled)), spend }
}

function resetCustomer(db: Db, email: string) {
  const isThem = eq(customers.email, email)
  db.update(customers).set({ orders: 0, spend: 0, lastOrderAt: null }).where(isThem).run()

  const hasAccount = rowExists(db, users, and(eq(users.email, email), eq(users.role, 'customer')))
  if (hasAccount) return
  db.delete(customers)
    .where(and(isThem, eq(customers.note, '')))
    .run()
}

/** Counts a customer afresh. One without orders, an account or a note leaves the list. */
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
  db.insert(customers)
    .values(values)
    .onConflictDoUpdate({ target: customers.email, set: values })
    .run()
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
