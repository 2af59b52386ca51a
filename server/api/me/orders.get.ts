import { listOwnOrders } from '#domain/orders/list'
import { listQuery } from '#shared/schemas/common'

export default guardedRoute('account', ({ event, db, user }) => {
  const query = parseQuery(event, listQuery)
  return listOwnOrders(db, user.id, query)
})
