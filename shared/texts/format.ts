import { currencyDigits } from '../pricing/money'
import { HUNDRED_PERCENT } from '../pricing/tax'

/** There are over a thousand locales, and visitors choose among them. */
const MAX_FORMATTERS = 200

/**
 * Builds each formatter once, since building one costs far more than using it. Formatters hold
 * no visitor's data, so all requests can share them.
 */
function memoize<Args extends string[], Formatter>(
  build: (...args: Args) => Formatter,
): (...args: Args) => Formatter {
  const formatters = new Map<string, Formatter>()
  return (...args) => {
    const key = args.join()
    if (formatters.size > MAX_FORMATTERS) formatters.clear()
    if (!formatters.has(key)) formatters.set(key, build(...args))
    return formatters.get(key)!
  }
}

const moneyFormatter = memoize((locale: string, currency: string) => {
  const digits = currencyDigits(currency)
  return new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  })
})

const dateFormatter = memoize((locale: string, timeZone: string) => {
  return new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone })
})

const timeFormatter = memoize((locale: string, timeZone: string) => {
  return new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone })
})

const rateFormatter = memoize((locale: string) => {
  return new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 3 })
})

const countryNames = memoize((locale: string) => {
  return new Intl.DisplayNames(locale, { type: 'region' })
})

export function formatMoney(amount: number, currency: string, locale: string): string {
  const majorUnits = amount / 10 ** currencyDigits(currency)
  return moneyFormatter(locale, currency).format(majorUnits)
}

const unitPriceFormatter = memoize((locale: string, currency: string) => {
  const digits = currencyDigits(currency)
  return new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits + 2,
  })
})

/** A price without tax may fall between two minor units, and must multiply out on an invoice. */
export function formatUnitPrice(amount: number, currency: string, locale: string): string {
  return unitPriceFormatter(locale, currency).format(amount / 10 ** currencyDigits(currency))
}

export function formatDate(iso: string, timeZone: string, locale: string): string {
  return dateFormatter(locale, timeZone).format(new Date(iso))
}

export function formatTime(iso: string, timeZone: string, locale: string): string {
  return timeFormatter(locale, timeZone).format(new Date(iso))
}

export function formatRate(rate: number, locale: string): string {
  return rateFormatter(locale).format(rate / HUNDRED_PERCENT)
}

/** What stands between a number's whole part and its fraction. */
export function decimalMarkOf(locale: string): string {
  const parts = rateFormatter(locale).formatToParts(0.005)
  return parts.some(({ type, value }) => type === 'decimal' && value === ',') ? ',' : '.'
}

export function formatCountry(code: string, locale: string): string {
  // A sale over the counter may have no address.
  if (code === '') return ''
  return countryNames(locale).of(code) ?? code
}
