import { saveLastNumbers } from '#domain/maintenance/last-numbers'
import { lastNumbersInput } from '#shared/schemas/backups'

export default defineRoute({
  access: 'backups',
  summary: 'Say which numbers were given out last',
  body: lastNumbersInput,
  handler({ db, body }) {
    return saveLastNumbers(db, body)
  },
})
