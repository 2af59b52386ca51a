import { listBackups } from '#domain/maintenance/backup'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'backups',
  summary: 'List the backups on this machine',
  query: listQuery,
  handler: ({ config, query }) => listBackups(config, query),
})
