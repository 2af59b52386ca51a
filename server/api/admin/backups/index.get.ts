import { listBackups } from '#domain/upkeep/backup'
import { listQuery } from '#shared/schemas/common'

export default guardedRoute('backups', ({ event }) =>
  listBackups(useShop().config, parseQuery(event, listQuery)),
)
