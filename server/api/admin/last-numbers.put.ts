import { saveLastNumbers } from '#domain/maintenance/last-numbers'
import { lastNumbersInput } from '#shared/schemas/backups'

export default defineRoute({
  access: 'backups',
  body: lastNumbersInput,
  handler({ db, body }) {
    return saveLastNumbers(db, body)
  },
})
