import { listBackups } from '#domain/upkeep/backup'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'backups',
  query: listQuery,
  handler: ({ config, query }) => listBackups(config, query),
})
