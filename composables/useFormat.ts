import { formatCountry, formatDate, formatMoney, formatRate, formatTime } from '#shared/format'

/** Money, dates and countries in the visitor's language and the shop's currency and time zone. */
export function useFormat() {
  const {
    payload,
    $texts: { locale },
  } = useNuxtApp()
  const shop = useShopStore()
  // Node and browsers word these differently (a space here, "Sept" there). The browser reuses what the server
  // wrote, so hydration always matches.
  const written = (toRaw(payload).formatted ??= {})

  function remember<Value extends string | number>(
    format: (value: Value, setting: string, language: string) => string,
    kind: string,
    setting: () => string,
  ) {
    return (value: Value) =>
      (written[kind + locale.value + setting() + value] ??= format(value, setting(), locale.value))
  }

  return {
    money: remember(formatMoney, 'm', () => shop.info.currency),
    date: remember(formatDate, 'd', () => shop.info.timeZone),
    /** A calendar day, which is the same in every time zone. */
    day: remember(formatDate, 'd', () => 'UTC'),
    time: remember(formatTime, 't', () => shop.info.timeZone),
    percent: remember(
      (rate: number, _, language) => formatRate(rate, language),
      'p',
      () => '',
    ),
    country: remember(
      (code: string, _, language) => formatCountry(code, language),
      'c',
      () => '',
    ),
  }
}

declare module '#app' {
  interface NuxtPayload {
    formatted?: Record<string, string>
  }
}
