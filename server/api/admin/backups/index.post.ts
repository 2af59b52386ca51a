import { backUp } from '#domain/upkeep/backup'

export default guardedRoute('backups', async () => ({
  id: (await backUp(useShop().config, 'manual')).id,
}))
