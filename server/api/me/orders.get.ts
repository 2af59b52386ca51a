import { listOwnOrders } from '#domain/orders/list'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'account',
  summary: 'List your own orders',
  query: listQuery,
  handler: ({ db, user, query }) => listOwnOrders(db, user.id, query),
})
