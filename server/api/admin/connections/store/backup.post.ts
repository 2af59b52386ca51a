import { backUpToStoreNow } from '#domain/maintenance/offsite/connection'

export default defineRoute({
  access: 'connections',
  summary: 'Start a backup to the store',
  handler({ db, config }) {
    return backUpToStoreNow(db, config)
  },
})
