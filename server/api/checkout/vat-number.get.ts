import { isVatNumber } from '#domain/checkout/vat-number'
import { vatNumberQuery } from '#shared/schemas/checkout'

export default defineRoute({
  access: 'public',
  summary: 'Check the form of a VAT number',
  query: vatNumberQuery,
  async handler({ query }) {
    const { vatNumber, country } = query
    return { isValid: await isVatNumber(vatNumber, country) }
  },
})
