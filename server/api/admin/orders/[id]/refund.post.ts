import { refundOrder } from '#domain/payments/refunds'
import { refundInput } from '#shared/schemas/orders'

export default guardedRoute('orders:write', async ({ event, db, user }) =>
  refundOrder(db, useShop().config, user, idParam(event), await parseBody(event, refundInput)),
)
