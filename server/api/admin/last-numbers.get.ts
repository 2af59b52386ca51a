import { showLastNumbers } from '#domain/maintenance/last-numbers'

export default defineRoute({
  access: 'backups',
  handler: ({ db }) => showLastNumbers(db),
})
