import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { todos } from '#db/schema'

// The todos that the shop adds to the team's list by itself, and completes when their cause is
// gone.

type OrderReminderKind = 'ship' | 'refund' | 'review'
type ReminderKind = OrderReminderKind | 'restock' | 'withdrawal'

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
function reminderKey(kind: ReminderKind, subjectId: number) {
  return `${kind} ${subjectId}`
}

export function addOrderReminder(
  db: Db,
  kind: OrderReminderKind,
  order: { id: number; number: number },
): void {
  insertReminder(db).run({
    kind,
    key: reminderKey(kind, order.id),
    text: `#${order.number}`,
    orderId: order.id,
    productId: null,
    variantId: null,
  })
}

export function addRestockReminder(
  db: Db,
  variant: { id: number; productId: number },
  name: string,
): void {
  insertReminder(db).run({
    kind: 'restock',
    key: reminderKey('restock', variant.id),
    text: name,
    orderId: null,
    productId: variant.productId,
    variantId: variant.id,
  })
}

export function addWithdrawalReminder(
  db: Db,
  withdrawal: { id: number; statement: string; orderId: number | null },
): void {
  insertReminder(db).run({
    kind: 'withdrawal',
    key: reminderKey('withdrawal', withdrawal.id),
    text: withdrawal.statement,
    orderId: withdrawal.orderId,
    productId: null,
    variantId: null,
  })
}

/** `subjectId` is a variant's id for 'restock', and otherwise an order's. */
export function completeReminder(db: Db, kind: ReminderKind, subjectId: number): void {
  completeByKey(db).run({ key: reminderKey(kind, subjectId) })
}
