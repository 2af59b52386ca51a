import { saveTaxRate } from '#domain/pricing/taxes'
import { taxInput } from '#shared/schemas/taxes'

export default defineRoute({
  access: 'settings',
  body: taxInput,
  handler({ db, user, body }) {
    return saveTaxRate(db, user, body)
  },
})
