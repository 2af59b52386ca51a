import { and, eq, placeholder } from 'drizzle-orm'
import type * as z from 'zod'
import { prepared, write, type Db } from '#db/client'
import { orders, outbox } from '#db/schema'
import type { Language } from '#shared/preferences'
import type { outboxQuery } from '#shared/schemas/mail'
import { conflict, found } from '#platform/errors'
import { contains, listPage } from '#platform/lists'
import { now } from '#platform/time'

export type Mail = typeof outbox.$inferSelect

const insertMail = prepared(db =>
  db.insert(outbox).values({
    kind: placeholder('kind'),
    to: placeholder('to'),
    language: placeholder('language'),
    orderId: placeholder('orderId'),
    userId: placeholder('userId'),
    amount: placeholder('amount'),
    dueAt: placeholder('dueAt'),
  }),
)

/** Call it in the transaction of its cause. Sending happens later, so a mail server can neither fail nor slow that. */
export function queueMail(
  db: Db,
  mail: Pick<Mail, 'kind' | 'to' | 'language'> &
    Partial<Pick<Mail, 'orderId' | 'userId' | 'amount'>>,
) {
  insertMail(db).run({ orderId: null, userId: null, amount: null, ...mail, dueAt: now() })
}

export function listOutbox(db: Db, query: z.output<typeof outboxQuery>) {
  return listPage(db, outbox, query, {
    where: and(query.state && eq(outbox.state, query.state), contains([outbox.to], query.q)),
    sortBy: { to: outbox.to },
    item: ({ id, createdAt, kind, to, state, attempts, error, orderId }) => ({
      ...{ id, createdAt, kind, to, state, attempts, error },
      order:
        (orderId &&
          db
            .select({ id: orders.id, number: orders.number })
            .from(orders)
            .where(eq(orders.id, orderId))
            .get()) ||
        null,
    }),
  })
}

export function retryMail(db: Db, id: number) {
  return write(db, () => {
    const { state, error } = found(db.select().from(outbox).where(eq(outbox.id, id)).get())
    // Claiming a mail clears its error, so one without an error may be on its way at this moment.
    if (!error) throw conflict('mail_not_failed')
    db.update(outbox)
      .set({
        state: 'waiting',
        dueAt: now(),
        ...(state === 'failed' && { attempts: 0, createdAt: now() }),
      })
      .where(eq(outbox.id, id))
      .run()
    return { id }
  })
}

export function queueTestMail(db: Db, to: string, language: Language) {
  write(db, () => queueMail(db, { kind: 'test', to, language }))
  return { ok: true }
}
