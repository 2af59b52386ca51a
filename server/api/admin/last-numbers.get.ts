import { showLastNumbers } from '#domain/maintenance/last-numbers'

export default defineRoute({
  access: 'backups',
  summary: 'Read the last order and document numbers',
  handler: ({ db }) => showLastNumbers(db),
})
