import { sendTestEvent } from '#domain/webhooks/deliveries'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'connections',
  summary: 'Send a test to a webhook',
  params: idParams,
  handler({ db, config, params }) {
    return sendTestEvent(db, config, params.id)
  },
})
