import { changeWebhook } from '#domain/webhooks/manage'
import { idParams } from '#shared/schemas/common'
import { webhookInput } from '#shared/schemas/webhooks'

export default defineRoute({
  access: 'connections',
  summary: 'Save a webhook',
  params: idParams,
  body: webhookInput,
  handler({ db, config, user, params, body }) {
    return changeWebhook(db, config, user, params.id, body)
  },
})
