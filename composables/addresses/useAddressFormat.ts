import type { GetResponse } from '#shared/api'

export type AddressFormat = GetResponse<'/api/checkout/address-format'>

/** The fields of an address in a country. Callers with the same country share one request. */
export function useAddressFormat(
  country: () => string | undefined,
  { taxOnly = false } = {},
): Readonly<Ref<AddressFormat | null | undefined>> {
  const api = useRequestFetch()

  async function fetchFormat(): Promise<AddressFormat | null> {
    if (!country()) return null
    return api('/api/checkout/address-format', { query: { country: country(), taxOnly } })
  }

  const key = computed(() => `address-format-${country()}-${taxOnly}`)
  const { data } = useAsyncData(key, fetchFormat, { dedupe: 'defer' })
  return data
}
