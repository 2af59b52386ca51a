import { eq } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { orders, withdrawals } from '#db/schema'
import type { Language } from '#shared/preferences'
import type { WithdrawalInput } from '#shared/schemas/withdrawals'
import { queueMail } from '../outbox/queue'
import { addReminder } from '../todos/reminders'
import { addOrderEvent } from './history'

const ORDER_NUMBER = /\b\d{4,15}\b/

/** Anyone can name any number, so it counts only together with the order's own address. */
function findOrderNamedIn(db: Db, { order: text, email }: WithdrawalInput) {
  const number = ORDER_NUMBER.exec(text)?.[0]
  if (!number) return undefined
  const order = db
    .select()
    .from(orders)
    .where(eq(orders.number, Number(number)))
    .get()
  return order?.email === email ? order : undefined
}

/**
 * Keeps a statement of withdrawal, sends its receipt, and gives staff a todo. It is never refused,
 * and refunds nothing by itself.
 */
export function recordWithdrawal(
  db: Db,
  input: WithdrawalInput,
  language: Language,
): { at: string } {
  return write(db, () => {
    const { id, at } = db.insert(withdrawals).values(input).returning().get()
    const order = findOrderNamedIn(db, input)
    const statement = `${input.order} – ${input.name}, ${input.email}`

    if (order) {
      addOrderEvent(db, order.id, { kind: 'withdrawn', note: statement, at })
      db.update(orders).set({ withdrawn: true }).where(eq(orders.id, order.id)).run()
    }
    addReminder(db, 'withdrawal', id, { text: statement, orderId: order?.id })
    queueMail(db, { kind: 'withdrawal', to: input.email, language, withdrawalId: id })
    return { at }
  })
}
