import { deleteWebhook } from '#domain/webhooks/manage'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'connections',
  summary: 'Delete a webhook and its deliveries',
  params: idParams,
  repeat: 'claim',
  handler({ db, user, params }) {
    return deleteWebhook(db, user, params.id)
  },
})
