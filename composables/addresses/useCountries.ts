import { COUNTRIES } from '#shared/addresses/countries'
import { fold } from '#shared/texts/text'

// Not `localeCompare`: the server and the browser must agree on the order.
function byLabel(a: Choice, b: Choice): number {
  return fold(a.label) < fold(b.label) ? -1 : 1
}

/** Countries for a select, by name in the visitor's language. Without codes, all of them. */
export function useCountries(
  codes?: MaybeRefOrGetter<string[] | undefined>,
): ComputedRef<Choice[]> {
  const { country } = useFormat()

  return computed(() => {
    const offered = toValue(codes) ?? COUNTRIES
    const countries = offered.map(code => ({ value: code, label: country(code) }))
    return countries.sort(byLabel)
  })
}
