import { saveLastNumbers } from '#domain/upkeep/last-numbers'
import { lastNumbersInput } from '#shared/schemas/backups'

export default guardedRoute('backups', async ({ event, db }) => {
  const input = await parseBody(event, lastNumbersInput)
  return saveLastNumbers(db, input)
})
