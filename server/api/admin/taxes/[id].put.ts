import { saveTaxRate } from '#domain/pricing/taxes'
import { idParams } from '#shared/schemas/common'
import { taxInput } from '#shared/schemas/taxes'

export default defineRoute({
  access: 'settings',
  summary: 'Save a tax rate',
  params: idParams,
  body: taxInput,
  handler({ db, user, params, body }) {
    return saveTaxRate(db, user, body, params.id)
  },
})
