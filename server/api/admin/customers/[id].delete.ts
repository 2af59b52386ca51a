import { eraseCustomer } from '#domain/privacy/erase-customer'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'users',
  summary: 'Erase a customer',
  params: idParams,
  repeat: 'claim',
  handler({ db, user, params }) {
    return eraseCustomer(db, user, params.id)
  },
})
