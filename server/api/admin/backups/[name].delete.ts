import { deleteBackup } from '#domain/upkeep/backup'

export default guardedRoute('backups', ({ event, config }) => {
  const name = textParam(event, 'name')
  return deleteBackup(config, name)
})
