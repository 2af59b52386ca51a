import { cancelOrder } from '#domain/orders/manage'
import { cancelInput } from '#shared/schemas/orders'

export default guardedRoute('orders:write', async ({ event, db, user }) =>
  cancelOrder(db, user, idParam(event), (await parseBody(event, cancelInput)).restock),
)
