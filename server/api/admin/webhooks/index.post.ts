import { createWebhook } from '#domain/webhooks/manage'
import { webhookInput } from '#shared/schemas/webhooks'

export default defineRoute({
  access: 'connections',
  summary: 'Add a webhook',
  body: webhookInput,
  handler({ db, config, user, body }) {
    return createWebhook(db, config, user, body)
  },
})
