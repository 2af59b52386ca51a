import { changeContact } from '#domain/order-entry/change-contact'
import { idParams } from '#shared/schemas/common'
import { contactInput } from '#shared/schemas/orders'

export default defineRoute({
  access: 'orders:write',
  summary: 'Correct an order’s email or addresses',
  description:
    'An address that changes the total gets 409 `total_changed`, until `expectedTotal` is the new one. A new `email` changes the order’s `token`.',
  params: idParams,
  body: contactInput,
  repeat: 'claim',
  handler({ db, config, user, params, body }) {
    return changeContact(db, config, user, params.id, body)
  },
})
