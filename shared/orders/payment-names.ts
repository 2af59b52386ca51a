import type { Translate } from '../field-errors'
import { maskedCode } from '../gift-cards'
import type { MONEY_METHODS } from './order'

/** Money that has come or gone in one way. */
export interface PaymentShare {
  method: (typeof MONEY_METHODS)[number]
  /** The end of a gift card's code, or Stripe's name for its method, such as `sepa_debit`. */
  detail: string
  amount: number
}

/** Stripe's methods whose names are translated. */
const TRANSLATED = ['card', 'sepa_debit']

/** Those that are not written like Klarna or Apple Pay. */
const BRANDS: Record<string, string> = {
  paypal: 'PayPal',
  ideal: 'iDEAL',
  eps: 'EPS',
  p24: 'Przelewy24',
  blik: 'BLIK',
  twint: 'TWINT',
  mobilepay: 'MobilePay',
  wechat_pay: 'WeChat Pay',
  cashapp: 'Cash App Pay',
  us_bank_account: 'ACH Direct Debit',
  bacs_debit: 'Bacs Direct Debit',
  au_becs_debit: 'BECS Direct Debit',
}

function capitalised(word: string) {
  return word.charAt(0).toUpperCase() + word.slice(1)
}

/** Such as "Bank transfer", "PayPal" or "Gift card •••• 7KQ2". */
export function paymentName(
  { method, detail }: Omit<PaymentShare, 'amount'>,
  t: Translate,
): string {
  if (detail === '') return t(`paidBy.${method}`)
  if (method === 'gift_card') return `${t('paidBy.gift_card')} ${maskedCode(detail)}`
  if (TRANSLATED.includes(detail)) return t(`paidBy.${detail}`)
  return BRANDS[detail] ?? detail.split('_').map(capitalised).join(' ')
}
