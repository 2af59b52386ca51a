import { listDeliveries } from '#domain/webhooks/deliveries'
import { deliveriesQuery } from '#shared/schemas/webhooks'

export default defineRoute({
  access: 'connections',
  summary: 'List the deliveries of webhooks',
  query: deliveriesQuery,
  handler: ({ db, query }) => listDeliveries(db, query),
})
