import { readBackup } from '#domain/upkeep/backup'

export default guardedRoute('backups', ({ event }) =>
  sendDownload(
    event,
    textParam(event, 'name'),
    'application/gzip',
    readBackup(useShop().config, textParam(event, 'name')),
  ),
)
