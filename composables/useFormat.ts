import {
  decimalMarkOf,
  formatCountry,
  formatDate,
  formatMoney,
  formatRate,
  formatTime,
} from '#shared/texts/format'
import { localeOf } from '#shared/texts/preferences'

interface Formats {
  money: (amount: number) => string
  date: (iso: string) => string
  /** A calendar day, which is the same in every time zone. */
  day: (iso: string) => string
  time: (iso: string) => string
  percent: (rate: number) => string
  country: (code: string) => string
  decimalMark: () => string
}

/** Money, dates and countries in the visitor's form and the shop's currency and time zone. */
export function useFormat(): Formats {
  return useNuxtApp().$formats
}

/** A plugin calls this once for each request, since every price on a page needs it. */
export function createFormats(): Formats {
  const { locale: language } = useNuxtApp().$texts
  const shop = useShopStore()

  // Node and browsers word these differently (a space here, "Sept" there). The browser reuses
  // what the server wrote, so hydration always matches. Filling it must not cause a render.
  const cache = useState<Record<string, string>>('formatted', () => markRaw({})).value

  function cached(name: string, format: (locale: string) => string): string {
    const locale = localeOf(language.value, shop.formatCountry)
    const key = `${locale} ${name}`
    cache[key] ??= format(locale)
    return cache[key]
  }

  function money(amount: number): string {
    const { currency } = shop.info
    return cached(`${amount} ${currency}`, locale => formatMoney(amount, currency, locale))
  }

  function dateIn(timeZone: string, iso: string): string {
    return cached(`date ${iso} ${timeZone}`, locale => formatDate(iso, timeZone, locale))
  }

  function time(iso: string): string {
    const { timeZone } = shop.info
    return cached(`time ${iso} ${timeZone}`, locale => formatTime(iso, timeZone, locale))
  }

  return {
    money,
    time,
    date: iso => dateIn(shop.info.timeZone, iso),
    day: iso => dateIn('UTC', iso),
    percent: rate => cached(`rate ${rate}`, locale => formatRate(rate, locale)),
    country: code => cached(code, locale => formatCountry(code, locale)),
    decimalMark: () => cached('decimal mark', decimalMarkOf),
  }
}
