import { describeOrder, orderByToken } from '#domain/orders/show'
import { givePaymentUp } from '#domain/payments/checkout'

export default publicRoute(async ({ event, db }) =>
  describeOrder(
    db,
    await givePaymentUp(
      db,
      useShop().config,
      orderByToken(db, textParam(event, 'token')),
      cartOwner(event),
    ),
  ),
)
