import { currencyDigits } from '#shared/money'
import { invalid } from '#platform/errors'

// From docs.stripe.com/currencies. Stripe counts in ISO's minor units, except in these three.
const STRIPE_DIGITS: Record<string, number> = { ISK: 2, UGX: 2, MGA: 0 }

// The least that Stripe charges, in the shop's minor units. It goes by the account's settlement currency, so for
// any other Stripe's own refusal is explained instead.
const MINIMUM: Record<string, number> = {
  USD: 50,
  EUR: 50,
  GBP: 30,
  CAD: 50,
  AUD: 50,
  NZD: 50,
  CHF: 50,
  JPY: 50,
  SEK: 300,
  NOK: 300,
  DKK: 250,
}

const unitsOf = (currency: string) => ({
  ours: 10 ** currencyDigits(currency),
  theirs: 10 ** (STRIPE_DIGITS[currency] ?? currencyDigits(currency)),
})

/** The same amount in Stripe's unit. One that Stripe cannot take exactly is refused, never rounded. */
export function toStripe(amount: number, currency: string, field?: string) {
  const { ours, theirs } = unitsOf(currency)
  // Amounts with three decimals must end in 0.
  const step = ours === 1000 ? 10 : Math.max(1, ours / theirs)
  if (amount % step) throw invalid('card_step', field, { step: { amount: step, currency } })
  return (amount * theirs) / ours
}

export function fromStripe(amount: number, currency: string) {
  const { ours, theirs } = unitsOf(currency)
  return Math.round((amount * ours) / theirs)
}

export function assertChargeable(total: number, currency: string) {
  const minimum = MINIMUM[currency] ?? 0
  if (total < minimum)
    throw invalid('card_minimum', 'paymentMethod', { minimum: { amount: minimum, currency } })
  toStripe(total, currency, 'paymentMethod')
}
