import { listOwnOrders } from '#domain/orders/list'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'account',
  query: listQuery,
  handler: ({ db, user, query }) => listOwnOrders(db, user.id, query),
})
