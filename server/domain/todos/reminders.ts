import { and, between, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { todos } from '#db/schema'

// The todos that the shop adds to the team's list by itself, and completes when their cause is
// gone.

type Todo = typeof todos.$inferSelect
type ReminderKind = NonNullable<Todo['kind']>

/** What tells one cause of a kind from another: an order's id, a variant's, or one of Stripe's. */
type Cause = number | string

interface Reminder {
  text: string
  orderId?: number
  productId?: number
  variantId?: number
  messageId?: number
  dueOn?: string | null
}

const insertReminder = prepared(db =>
  db
    .insert(todos)
    .values({
      kind: placeholder('kind'),
      key: placeholder('key'),
      text: placeholder('text'),
      orderId: placeholder('orderId'),
      productId: placeholder('productId'),
      variantId: placeholder('variantId'),
      messageId: placeholder('messageId'),
      dueOn: placeholder('dueOn'),
    })
    .onConflictDoNothing(),
)

const completeByKey = prepared(db =>
  db
    .update(todos)
    .set({ completed: true, key: null })
    .where(eq(todos.key, placeholder('key'))),
)

/** The key is unique in the table, so one cause makes one todo. */
function reminderKey(kind: ReminderKind, cause: Cause) {
  return `${kind} ${cause}`
}

/** Does nothing if this cause has its todo, even one that somebody has ticked. */
export function addReminder(db: Db, kind: ReminderKind, cause: Cause, reminder: Reminder): void {
  const {
    text,
    orderId = null,
    productId = null,
    variantId = null,
    messageId = null,
    dueOn = null,
  } = reminder
  const key = reminderKey(kind, cause)
  insertReminder(db).run({ kind, key, text, orderId, productId, variantId, messageId, dueOn })
}

/** `addReminder` for any number of one product's variants, in one statement. */
export function addRestockReminders(
  db: Db,
  productId: number,
  reminders: { variantId: number; text: string }[],
): void {
  const rows = reminders.map(({ variantId, text }) => ({
    key: reminderKey('restock', variantId),
    text,
    variantId,
  }))

  db.run(sql`
    insert or ignore into ${todos} (kind, product_id, key, text, variant_id)
    select 'restock', ${productId}, value ->> 'key', value ->> 'text', value ->> 'variantId'
    from json_each(${JSON.stringify(rows)})`)
}

export function addOrderReminder(
  db: Db,
  kind: ReminderKind,
  order: { id: number; number: number },
): void {
  addReminder(db, kind, order.id, { text: `#${order.number}`, orderId: order.id })
}

export function addShipReminder(
  db: Db,
  { id, number, shipBy }: { id: number; number: number; shipBy: string | null },
): void {
  addReminder(db, 'ship', id, { text: `#${number}`, orderId: id, dueOn: shipBy })
}

export function redateReminder(
  db: Db,
  kind: ReminderKind,
  cause: Cause,
  dueOn: string | null,
): void {
  db.update(todos)
    .set({ dueOn })
    .where(eq(todos.key, reminderKey(kind, cause)))
    .run()
}

/** A cause's todo, for as long as the cause lasts. Somebody may have ticked it. */
export function findReminder(db: Db, kind: ReminderKind, cause: Cause): Todo | undefined {
  return db
    .select()
    .from(todos)
    .where(eq(todos.key, reminderKey(kind, cause)))
    .get()
}

/** One of a kind that nobody has ticked. */
export function findOpenReminder(db: Db, kind: ReminderKind): Todo | undefined {
  // The range lets SQLite use the index of the keys.
  const isOfKind = between(todos.key, reminderKey(kind, ''), reminderKey(kind, '~'))
  return db
    .select()
    .from(todos)
    .where(and(isOfKind, eq(todos.completed, false)))
    .get()
}

/** For a cause that has come again: a todo that somebody has ticked opens again. */
export function reopenReminder(db: Db, kind: ReminderKind, cause: Cause, dueOn?: string): void {
  db.update(todos)
    .set({ completed: false, dueOn })
    .where(eq(todos.key, reminderKey(kind, cause)))
    .run()
}

/** Adds an order's todo, or opens it again. */
export function raiseOrderReminder(
  db: Db,
  kind: ReminderKind,
  order: { id: number; number: number },
): void {
  addOrderReminder(db, kind, order)
  reopenReminder(db, kind, order.id)
}

export function completeReminder(db: Db, kind: ReminderKind, cause: Cause): void {
  completeByKey(db).run({ key: reminderKey(kind, cause) })
}
