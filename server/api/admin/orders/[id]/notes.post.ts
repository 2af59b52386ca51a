import { addNote } from '#domain/fulfilment/notes'
import { noteInput } from '#shared/schemas/orders'

export default guardedRoute('orders:write', async ({ event, db, user }) => {
  const id = idParam(event)
  const { note } = await parseBody(event, noteInput)
  return addNote(db, user, id, note)
})
