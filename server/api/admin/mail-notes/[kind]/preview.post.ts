import { showSampleMail } from '#domain/notifications/sample'
import { mailKindParams, mailNoteInput } from '#shared/schemas/mail'

export default defineRoute({
  access: 'settings',
  summary: 'Preview a kind of mail with a paragraph',
  params: mailKindParams,
  body: mailNoteInput,
  repeat: 'harmless',
  handler({ event, db, user, params, body }) {
    const reader = { readerName: user.name, language: languageOf(event) }
    return showSampleMail(db, { kind: params.kind, text: body.text, ...reader })
  },
})
