import { describeOrder, orderByToken } from '#domain/orders/show'
import { withLatestPayment } from '#domain/payments/checkout'

export default publicRoute(async ({ event, db }) =>
  describeOrder(
    db,
    await withLatestPayment(db, useShop().config, orderByToken(db, textParam(event, 'token'))),
  ),
)
