import { and } from 'drizzle-orm'
import type * as z from 'zod'
import type { Db } from '#db/client'
import { outbox } from '#db/schema'
import type { Config } from '#platform/config'
import { contains, equalsIfGiven, listPage } from '#platform/lists'
import { getRow } from '#platform/rows'
import type { outboxQuery } from '#shared/schemas/mail'
import { findOrderLink } from '../activity/links'
import type { Mail } from '../outbox/queue'
import { showBrand } from '../look/brand'
import { renderHtml } from './html'
import { renderText } from './layout'
import { withOwnersNote } from './notes'
import { composeWithoutLink } from './messages'
import { fileNameOf } from '../orders/accounting/pdf'
import { findAttachedDocument } from './attachments'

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

/** A mail as its recipient would see it if it went out now. No text is stored, so it is written anew. */
export function showMail(db: Db, config: Config, id: number) {
  const mail = getRow(db, outbox, id)
  const brand = showBrand(db)
  const message = withOwnersNote(db, mail.kind, composeWithoutLink(db, mail, config.url))
  const document = findAttachedDocument(db, mail)

  return {
    ...describeMail(db, mail),
    subject: message.subject,
    html: renderHtml(message, { brand, origin: config.url, language: mail.language }),
    text: renderText(message, brand.name),
    /** The name of the PDF that goes with it. */
    attachment: document ? fileNameOf(document) : null,
    /** Its button would sign someone in or confirm their address, and leads nowhere here. */
    lacksLink: message.button !== undefined && message.button.url === undefined,
  }
}
