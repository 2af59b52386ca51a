import { backUp } from '#domain/upkeep/backup'

export default guardedRoute('backups', async ({ config }) => {
  const { id } = await backUp(config, 'manual')
  return { id }
})
