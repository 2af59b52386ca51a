import { listOwnOrders } from '#domain/orders/show'
import { listQuery } from '#shared/schemas/common'

export default guardedRoute('account', ({ event, db, user }) =>
  listOwnOrders(db, user.id, parseQuery(event, listQuery)),
)
