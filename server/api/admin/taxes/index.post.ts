import { saveTaxRate } from '#domain/pricing/taxes'
import { taxInput } from '#shared/schemas/taxes'

export default defineRoute({
  access: 'settings',
  summary: 'Add a tax rate',
  description: 'A second rate for the same place, class and priority gets 409 `rate_taken`.',
  body: taxInput,
  handler({ db, user, body }) {
    return saveTaxRate(db, user, body)
  },
})
