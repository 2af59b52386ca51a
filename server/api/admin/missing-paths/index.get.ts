import { listDeadEnds } from '#domain/content/redirects'

export default defineRoute({
  access: 'settings',
  handler: ({ db }) => listDeadEnds(db),
})
