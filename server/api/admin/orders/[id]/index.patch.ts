import { changeContact } from '#domain/desk/change-contact'
import { contactInput } from '#shared/schemas/orders'

export default guardedRoute('orders:write', async ({ event, db, user }) => {
  const id = idParam(event)
  const input = await parseBody(event, contactInput)
  return changeContact(db, user, id, input)
})
