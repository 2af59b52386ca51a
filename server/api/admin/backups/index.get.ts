import { listBackups } from '#domain/maintenance/backup'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'backups',
  query: listQuery,
  handler: ({ config, query }) => listBackups(config, query),
})
