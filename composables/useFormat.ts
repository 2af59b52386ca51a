import { formatCountry, formatDate, formatMoney, formatRate, formatTime } from '#shared/format'

interface Formats {
  money: (amount: number) => string
  date: (iso: string) => string
  /** A calendar day, which is the same in every time zone. */
  day: (iso: string) => string
  time: (iso: string) => string
  percent: (rate: number) => string
  country: (code: string) => string
}

/** Money, dates and countries in the visitor's language and the shop's currency and time zone. */
export function useFormat(): Formats {
  const { locale } = useNuxtApp().$texts
  const shop = useShopStore()

  // Node and browsers word these differently (a space here, "Sept" there). The browser reuses
  // what the server wrote, so hydration always matches. Filling it must not cause a render.
  const cache = toRaw(useState<Record<string, string>>('formatted', () => ({})).value)

  function cached(name: string, format: (language: string) => string): string {
    const key = `${locale.value} ${name}`
    cache[key] ??= format(locale.value)
    return cache[key]
  }

  function money(amount: number): string {
    const { currency } = shop.info
    return cached(`${amount} ${currency}`, language => formatMoney(amount, currency, language))
  }

  function dateIn(timeZone: string, iso: string): string {
    return cached(`date ${iso} ${timeZone}`, language => formatDate(iso, timeZone, language))
  }

  function time(iso: string): string {
    const { timeZone } = shop.info
    return cached(`time ${iso} ${timeZone}`, language => formatTime(iso, timeZone, language))
  }

  return {
    money,
    time,
    date: iso => dateIn(shop.info.timeZone, iso),
    day: iso => dateIn('UTC', iso),
    percent: rate => cached(`rate ${rate}`, language => formatRate(rate, language)),
    country: code => cached(code, language => formatCountry(code, language)),
  }
}
