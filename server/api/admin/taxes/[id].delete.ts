import { deleteTaxRate } from '#domain/pricing/taxes'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'settings',
  summary: 'Delete a tax rate',
  params: idParams,
  handler({ db, user, params }) {
    return deleteTaxRate(db, user, params.id)
  },
})
