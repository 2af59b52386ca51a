import { listMailNotes } from '#domain/notifications/notes'

export default defineRoute({
  access: 'settings',
  summary: 'List the paragraph that is added to each kind of mail',
  handler: ({ db }) => listMailNotes(db),
})
