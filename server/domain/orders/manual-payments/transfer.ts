import { renderSVG } from 'uqr'
import type { Db } from '#db/client'
import { notFound } from '#platform/errors'
import { fitsTransferCode, formatIban } from '#shared/orders/bank'
import { currencyDigits, toDecimal } from '#shared/pricing/money'
import { asksForPayment } from '#shared/orders/order'
import { readSettings } from '../../settings/settings'
import type { Order } from '../queries'
import { dueOf } from '#shared/orders/balance'

export function awaitsTransfer(order: Order): boolean {
  return order.manualMethod === 'transfer' && asksForPayment(order)
}

/** Where to send the money for an order that awaits a transfer, if the shop has entered an IBAN. */
export function describeBankAccount(db: Db, order: Order) {
  const { name, bankHolder, bankIban, bankBic } = readSettings(db)
  if (!awaitsTransfer(order) || !bankIban) return null
  return {
    holder: bankHolder || name,
    iban: formatIban(bankIban),
    bic: bankBic,
    hasQrCode: order.currency === 'EUR' && fitsTransferCode(bankIban, bankBic),
  }
}

/** The text of the European Payments Council's QR code (EPC069-12), a field a line. */
function transferCodeText(db: Db, order: Order): string {
  const account = describeBankAccount(db, order)
  if (!account?.hasQrCode) throw notFound()

  const header = ['BCD', '002', '1', 'SCT']
  const payee = [account.bic, account.holder.slice(0, 70), account.iban.replaceAll(' ', '')]
  const amount = `EUR${toDecimal(dueOf(order), currencyDigits('EUR'))}`
  const [purpose, structuredReference] = ['', '']
  return [...header, ...payee, amount, purpose, structuredReference, order.number].join('\n')
}

/** An SVG that fills in the transfer in a banking app. */
export function drawTransferCode(db: Db, order: Order): string {
  return renderSVG(transferCodeText(db, order), { ecc: 'M', border: 4 })
}
