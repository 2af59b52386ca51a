import { shipOrder } from '#domain/orders/manage'
import { shipInput } from '#shared/schemas/orders'

export default guardedRoute('orders:write', async ({ event, db, user }) =>
  shipOrder(db, user, idParam(event), (await parseBody(event, shipInput)).tracking),
)
