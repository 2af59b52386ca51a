import { saveCustomerNote } from '#domain/people/customers'
import { customerInput } from '#shared/schemas/customers'

export default guardedRoute('orders:write', async ({ event, db, user }) => {
  const id = idParam(event)
  const input = await parseBody(event, customerInput)
  return saveCustomerNote(db, user, id, input)
})
