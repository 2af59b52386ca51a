import { currencyDigits } from './money'
import { HUNDRED_PERCENT } from './pricing'

// Building a formatter costs far more than using one. They hold no visitor's data, so they can be shared.
function remembered<Format>(build: (language: string, setting: string) => Format) {
  const built = new Map<string, Format>()
  return (language: string, setting: string) => {
    const format = built.get(language + setting) ?? build(language, setting)
    built.set(language + setting, format)
    return format
  }
}

const moneyFormat = remembered((language, currency) => {
  const digits = currencyDigits(currency)
  return new Intl.NumberFormat(language, {
    style: 'currency',
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  })
})
const dateFormat = remembered(
  (language, timeZone) => new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeZone }),
)
const timeFormat = remembered(
  (language, timeZone) =>
    new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeStyle: 'short', timeZone }),
)
const rateFormat = remembered(
  language => new Intl.NumberFormat(language, { style: 'percent', maximumFractionDigits: 3 }),
)
const regionNames = remembered(language => new Intl.DisplayNames(language, { type: 'region' }))

export const formatMoney = (amount: number, currency: string, language: string) =>
  moneyFormat(language, currency).format(amount / 10 ** currencyDigits(currency))

export const formatDate = (iso: string, timeZone: string, language: string) =>
  dateFormat(language, timeZone).format(new Date(iso))

export const formatTime = (iso: string, timeZone: string, language: string) =>
  timeFormat(language, timeZone).format(new Date(iso))

export const formatRate = (rate: number, language: string) =>
  rateFormat(language, '').format(rate / HUNDRED_PERCENT)

export const formatCountry = (code: string, language: string) =>
  regionNames(language, '').of(code) ?? code
