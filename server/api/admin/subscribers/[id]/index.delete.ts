import { eraseSubscriber } from '#domain/newsletter/list'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'users',
  summary: 'Erase a subscriber',
  params: idParams,
  handler({ db, user, params }) {
    return eraseSubscriber(db, user, params.id)
  },
})
