import { addNote } from '#domain/fulfilment/cancel'
import { noteInput } from '#shared/schemas/orders'

export default guardedRoute('orders:write', async ({ event, db, user }) =>
  addNote(db, user, idParam(event), (await parseBody(event, noteInput)).note),
)
