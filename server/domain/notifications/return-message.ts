import type { Db } from '#db/client'
import { translator } from '#platform/i18n'
import { totalOf } from '#shared/orders/refund-lines'
import { formatMoney } from '#shared/texts/format'
import { localeOf } from '#shared/texts/preferences'
import { getOrder } from '../orders/queries'
import { getReturn } from '../orders/returns/queries'
import { instructionsOf, returnText } from '../orders/returns/show'
import type { Mail } from '../outbox/queue'
import { readSettings } from '../settings/settings'
import type { Message } from './layout'

/** A refund and an exchange's order each have a mail of their own. */
export function composeReturnMessage(
  db: Db,
  mail: Mail,
  returnId: number,
  origin: string,
): Message {
  const { orderId, answer, feeLines } = getReturn(db, returnId)
  const { number, token, currency, formatCountry } = getOrder(db, orderId)
  const t = translator(mail.language)

  const paragraphs = [t(`mail.${mail.kind}.body`, { number }), returnText(db, returnId)]
  if (mail.kind === 'returnDeclined') paragraphs.push(answer)
  if (mail.kind === 'returnAccepted')
    paragraphs.push(answer, t('mail.returnTo'), instructionsOf(db))
  if (mail.kind === 'returnReceived' && feeLines) {
    const fee = formatMoney(totalOf(feeLines), currency, localeOf(mail.language, formatCountry))
    paragraphs.push(t('mail.returnFee', { fee }))
  }

  return {
    subject: t(`mail.${mail.kind}.subject`, { number }),
    paragraphs,
    button: { label: t('mail.viewOrder'), url: `${origin}/orders/${token}` },
    signature: readSettings(db).address,
  }
}
