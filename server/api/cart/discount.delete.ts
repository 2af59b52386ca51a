import { setDiscountCode } from '#domain/cart/changes'

export default publicRoute(({ event, db }) =>
  replyWithCart(event, setDiscountCode(db, cartOwner(event), null)),
)
