import { orderInput } from '#shared/schemas/checkout'

interface VatNumberCheck {
  /** For the form's field. It refuses the number that the server last refused. */
  schema: typeof orderInput.shape.vatNumber
  check: (vatNumber: string | undefined, country: string) => Promise<unknown>
}

/** Only the server can test check digits: the rules of every country are too large for a page. */
export function useVatNumberCheck(): VatNumberCheck {
  const refused = ref<string>()

  const request = useApi(async (typed: string | undefined, country: string) => {
    const vatNumber = typed?.trim()
    if (!vatNumber) return

    const { isValid } = await $fetch('/api/checkout/vat-number', { query: { vatNumber, country } })
    refused.value = isValid ? undefined : vatNumber
  })

  const schema = orderInput.shape.vatNumber.refine(
    text => text !== refused.value,
    'validation.vatNumber',
  )
  return { schema, check: request.run }
}
