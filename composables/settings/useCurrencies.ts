const YEAR = /\d{4}/

/** Currencies for a select, named in the visitor's language. */
export function useCurrencies(): Ref<Choice[]> {
  const { locale } = useI18n()

  // In the payload, because the browser's list of currencies may differ from the server's.
  return useState(`currencies-${locale.value}`, () => {
    const names = new Intl.DisplayNames(locale.value, { type: 'currency' })
    const codes = Intl.supportedValuesOf('currency')
    const currencies = codes.map(code => ({ value: code, label: `${code} · ${names.of(code)}` }))
    // A name with a range of years is that of a former currency.
    return currencies.filter(currency => !YEAR.test(currency.label))
  })
}
