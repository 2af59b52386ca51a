import { showStoreStatus } from '#domain/maintenance/offsite/connection'

export default defineRoute({
  access: 'connections',
  summary: 'Read the state of the backups to the store',
  handler: ({ db, config }) => showStoreStatus(db, config),
})
