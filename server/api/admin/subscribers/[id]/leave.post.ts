import { unsubscribe } from '#domain/newsletter/list'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'orders:write',
  summary: 'Take someone off the newsletter’s list',
  params: idParams,
  handler({ db, user, params }) {
    return unsubscribe(db, user, params.id)
  },
})
