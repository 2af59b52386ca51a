import { eraseCustomer } from '#domain/privacy/erase-customer'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'users',
  params: idParams,
  repeat: 'claim',
  handler({ db, user, params }) {
    return eraseCustomer(db, user, params.id)
  },
})
