import { addNote } from '#domain/orders/notes'
import { idParams } from '#shared/schemas/common'
import { noteInput } from '#shared/schemas/orders'

export default defineRoute({
  access: 'orders:write',
  summary: 'Add a note to an order',
  params: idParams,
  body: noteInput,
  handler({ db, user, params, body }) {
    return addNote(db, user, params.id, body.note)
  },
})
