import { shipOrder } from '#domain/fulfilment/cancel'
import { shipInput } from '#shared/schemas/orders'

export default guardedRoute('orders:write', async ({ event, db, user }) =>
  shipOrder(db, user, idParam(event), (await parseBody(event, shipInput)).tracking),
)
