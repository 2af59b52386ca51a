import { changeSecret } from '#domain/webhooks/manage'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'connections',
  summary: 'Change a webhook’s secret',
  description: 'For a day, deliveries carry a signature from the old secret too.',
  params: idParams,
  handler({ db, config, user, params }) {
    return changeSecret(db, config, user, params.id)
  },
})
