import { showLastNumbers } from '#domain/upkeep/last-numbers'

export default defineRoute({
  access: 'backups',
  handler: ({ db }) => showLastNumbers(db),
})
