import { showAddressFormat, showTaxFormat } from '#domain/checkout/address-format'
import { addressFormatQuery } from '#shared/schemas/checkout'

export default defineRoute({
  access: 'public',
  summary: 'Read the fields of a country’s addresses',
  query: addressFormatQuery,
  handler({ db, query }) {
    return query.taxOnly ? showTaxFormat(db, query.country) : showAddressFormat(db, query.country)
  },
})
