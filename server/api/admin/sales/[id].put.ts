import { saveSale } from '#domain/pricing/sales'
import { idParams } from '#shared/schemas/common'
import { saleInput } from '#shared/schemas/discounts'

export default defineRoute({
  access: 'discounts',
  summary: 'Save a sale',
  params: idParams,
  body: saleInput,
  repeat: 'step',
  handler({ db, user, params, body, key }) {
    return saveSale(db, user, body, { id: params.id, key })
  },
})
