import { listDeadEnds } from '#domain/content/redirects'

export default defineRoute({
  access: 'settings',
  summary: 'List the paths that visitors did not find',
  handler: ({ db }) => listDeadEnds(db),
})
