import { and } from 'drizzle-orm'
import type * as z from 'zod'
import type { Db } from '#db/client'
import { outbox } from '#db/schema'
import { contains, equalsIfGiven, listPage } from '#platform/lists'
import type { outboxQuery } from '#shared/schemas/mail'
import { findOrderLink } from '../activity/links'
import type { Mail } from '../outbox/queue'

function describeMail(db: Db, mail: Mail) {
  const { id, createdAt, kind, to, state, attempts, error } = mail
  const order = findOrderLink(db, mail.orderId)
  return { id, createdAt, kind, to, state, attempts, error, order }
}

/** The mails that are waiting, were sent or have failed. */
export function listMails(db: Db, query: z.output<typeof outboxQuery>) {
  return listPage(db, outbox, query, {
    where: and(equalsIfGiven(outbox.state, query.state), contains([outbox.to], query.q)),
    sortBy: { to: outbox.to },
    toItem: mail => describeMail(db, mail),
  })
}
