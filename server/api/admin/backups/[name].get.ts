import { readBackup } from '#domain/upkeep/backup'

export default guardedRoute('backups', ({ event, config }) => {
  const name = textParam(event, 'name')
  const content = readBackup(config, name)
  return sendDownload(event, { name, type: 'application/gzip', content })
})
