import { COUNTRIES } from '#shared/countries'
import { fold } from '#shared/text'

/** Countries for a select, by name in the visitor's language. */
export function useCountries(codes: () => string[] | undefined = () => undefined) {
  const { country } = useFormat()
  // Not `localeCompare`: the server and the browser must agree on the order.
  return computed(() =>
    (codes() ?? COUNTRIES)
      .map(value => ({ value, label: country(value) }))
      .sort((a, b) => (fold(a.label) < fold(b.label) ? -1 : 1)),
  )
}
