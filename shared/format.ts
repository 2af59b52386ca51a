import { currencyDigits } from './money'
import { HUNDRED_PERCENT } from './pricing'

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
    if (!formatters.has(key)) formatters.set(key, build(...args))
    return formatters.get(key)!
  }
}

const moneyFormatter = memoize((language: string, currency: string) => {
  const digits = currencyDigits(currency)
  return new Intl.NumberFormat(language, {
    style: 'currency',
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  })
})

const dateFormatter = memoize((language: string, timeZone: string) => {
  return new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeZone })
})

const timeFormatter = memoize((language: string, timeZone: string) => {
  return new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeStyle: 'short', timeZone })
})

const rateFormatter = memoize((language: string) => {
  return new Intl.NumberFormat(language, { style: 'percent', maximumFractionDigits: 3 })
})

const countryNames = memoize((language: string) => {
  return new Intl.DisplayNames(language, { type: 'region' })
})

export function formatMoney(amount: number, currency: string, language: string): string {
  const majorUnits = amount / 10 ** currencyDigits(currency)
  return moneyFormatter(language, currency).format(majorUnits)
}

export function formatDate(iso: string, timeZone: string, language: string): string {
  return dateFormatter(language, timeZone).format(new Date(iso))
}

export function formatTime(iso: string, timeZone: string, language: string): string {
  return timeFormatter(language, timeZone).format(new Date(iso))
}

export function formatRate(rate: number, language: string): string {
  return rateFormatter(language).format(rate / HUNDRED_PERCENT)
}

export function formatCountry(code: string, language: string): string {
  return countryNames(language).of(code) ?? code
}
