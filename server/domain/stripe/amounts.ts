import { invalid } from '#platform/errors'
import { currencyDigits } from '#shared/pricing/money'

// From docs.stripe.com/currencies. Stripe counts in ISO's minor units, except in these three.
const STRIPE_DIGITS: Record<string, number> = { ISK: 2, UGX: 2, MGA: 0 }

// The least that Stripe charges, in the shop's minor units. It goes by the account's settlement
// currency, so for any other Stripe's own refusal is explained instead.
const MINIMUM_CHARGE: Record<string, number> = {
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

/** How many minor units make one whole unit of a currency, for the shop and for Stripe. */
function minorUnits(currency: string) {
  const shopDigits = currencyDigits(currency)
  const stripeDigits = STRIPE_DIGITS[currency] ?? shopDigits
  return { shop: 10 ** shopDigits, stripe: 10 ** stripeDigits }
}

/** Stripe takes only multiples of this, in the shop's minor units. */
function smallestStep(currency: string) {
  // Amounts with three decimals must end in 0.
  if (currencyDigits(currency) === 3) return 10

  const units = minorUnits(currency)
  return Math.max(1, units.shop / units.stripe)
}

function assertExactAmount(amount: number, currency: string, field?: string) {
  const step = smallestStep(currency)
  if (amount % step !== 0) throw invalid('card_step', field, { step: { amount: step, currency } })
}

/**
 * The same amount in Stripe's unit. One that Stripe cannot take exactly is refused, never rounded.
 */
export function toStripeAmount(amount: number, currency: string, field?: string): number {
  assertExactAmount(amount, currency, field)

  const units = minorUnits(currency)
  return (amount * units.stripe) / units.shop
}

export function fromStripeAmount(amount: number, currency: string): number {
  const units = minorUnits(currency)
  return Math.round((amount * units.shop) / units.stripe)
}

export function isChargeable(total: number, currency: string): boolean {
  return total >= (MINIMUM_CHARGE[currency] ?? 0) && total % smallestStep(currency) === 0
}

/** Refuses a total that Stripe would not charge to a card. */
export function assertChargeable(total: number, currency: string): void {
  const minimum = MINIMUM_CHARGE[currency] ?? 0
  if (total < minimum) {
    throw invalid('card_minimum', 'paymentMethod', { minimum: { amount: minimum, currency } })
  }

  assertExactAmount(total, currency, 'paymentMethod')
}
