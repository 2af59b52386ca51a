import { cancelOrder } from '#domain/fulfilment/cancel'
import { cancelInput } from '#shared/schemas/orders'

export default guardedRoute('orders:write', async ({ event, db, user }) =>
  cancelOrder(db, user, idParam(event), (await parseBody(event, cancelInput)).restock),
)
