import { removeStore } from '#domain/maintenance/offsite/connection'

export default defineRoute({
  access: 'connections',
  summary: 'Forget the store',
  handler({ db, config, user }) {
    return removeStore(db, config, user)
  },
})
