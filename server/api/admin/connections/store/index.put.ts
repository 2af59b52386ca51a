import { saveStore } from '#domain/maintenance/offsite/connection'
import { storeInput } from '#shared/schemas/connections'

export default defineRoute({
  access: 'connections',
  summary: 'Try a store, and back up to it if it works',
  body: storeInput,
  repeat: 'claim',
  handler({ db, config, user, body }) {
    return saveStore(db, config, user, body)
  },
})
