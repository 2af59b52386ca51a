import { listWebhooks } from '#domain/webhooks/manage'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'connections',
  summary: 'List webhooks',
  query: listQuery,
  handler: ({ db, config, query }) => listWebhooks(db, config, query),
})
