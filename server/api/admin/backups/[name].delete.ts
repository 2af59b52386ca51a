import { deleteBackup } from '#domain/upkeep/backup'

export default guardedRoute('backups', ({ event }) =>
  deleteBackup(useShop().config, textParam(event, 'name')),
)
