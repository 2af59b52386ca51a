import { changeContact } from '#domain/order-entry/change-contact'
import { idParams } from '#shared/schemas/common'
import { contactInput } from '#shared/schemas/orders'

export default defineRoute({
  access: 'orders:write',
  params: idParams,
  body: contactInput,
  repeat: 'claim',
  handler({ db, user, params, body }) {
    return changeContact(db, user, params.id, body)
  },
})
