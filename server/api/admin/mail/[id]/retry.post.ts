import { retryMail } from '#domain/outbox/queue'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'mail',
  summary: 'Send a failed or held mail',
  params: idParams,
  handler({ db, params }) {
    return retryMail(db, params.id)
  },
})
