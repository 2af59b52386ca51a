import { saveSale } from '#domain/pricing/sales'
import { saleInput } from '#shared/schemas/discounts'

export default defineRoute({
  access: 'discounts',
  summary: 'Add a sale',
  body: saleInput,
  repeat: 'step',
  handler({ db, user, body, key }) {
    return saveSale(db, user, body, { key })
  },
})
