import { saveCustomerNote } from '#domain/people/customers/manage'
import { idParams } from '#shared/schemas/common'
import { customerInput } from '#shared/schemas/customers'

export default defineRoute({
  access: 'orders:write',
  summary: 'Save the note on a customer',
  params: idParams,
  body: customerInput,
  handler({ db, user, params, body }) {
    return saveCustomerNote(db, user, params.id, body)
  },
})
