import type { Db } from '#db/client'
import { messages } from '#db/schema'
import { translator } from '#platform/i18n'
import { getRow } from '#platform/rows'
import { orderLabel } from '#shared/orders/order'
import type { Language } from '#shared/texts/preferences'
import { findOrderLink, findProductLink } from '../activity/links'
import type { Message } from './layout'

/** It has no link into the back office, since the owner's reply quotes it. */
export function composeContactMessage(db: Db, id: number, language: Language): Message {
  const t = translator(language)
  const { name, email, text, productId, orderId } = getRow(db, messages, id)
  const order = findOrderLink(db, orderId)
  const topic = order ? orderLabel(order) : findProductLink(db, productId)?.name

  return {
    subject: t(topic ? 'mail.message.subjectAbout' : 'mail.message.subject', {
      name,
      topic: topic ?? '',
    }),
    paragraphs: [text, `${name}\n${email}`],
    replyTo: { name, address: email },
  }
}
