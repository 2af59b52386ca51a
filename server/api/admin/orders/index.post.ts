import { placeDeskOrder } from '#domain/desk/new-order'
import { deskOrderInput } from '#shared/schemas/desk'

export default guardedRoute('orders:write', async ({ event, db, user }) => {
  const input = await parseBody(event, deskOrderInput)
  return placeDeskOrder(db, user, input, languageOf(event))
})
