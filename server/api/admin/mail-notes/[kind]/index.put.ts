import { saveMailNote } from '#domain/notifications/notes'
import { mailKindParams, mailNoteInput } from '#shared/schemas/mail'

export default defineRoute({
  access: 'settings',
  summary: 'Save the paragraph of a kind of mail',
  params: mailKindParams,
  body: mailNoteInput,
  handler({ db, user, params, body }) {
    return saveMailNote(db, user, params.kind, body)
  },
})
