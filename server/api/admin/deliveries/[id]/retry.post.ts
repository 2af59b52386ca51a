import { sendAgain } from '#domain/webhooks/deliveries'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'connections',
  summary: 'Send a delivery again',
  params: idParams,
  handler({ db, config, params }) {
    return sendAgain(db, config, params.id)
  },
})
