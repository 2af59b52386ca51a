import { listBackups } from '#domain/upkeep/backup'
import { listQuery } from '#shared/schemas/common'

export default guardedRoute('backups', ({ event, config }) => {
  const query = parseQuery(event, listQuery)
  return listBackups(config, query)
})
