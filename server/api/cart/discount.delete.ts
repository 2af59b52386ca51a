import { setDiscountCode } from '#domain/cart/changes'

export default publicRoute(({ event, db }) => {
  limitNewCarts(event)
  const changed = setDiscountCode(db, cartOwner(event), null)
  return replyWithCart(event, changed)
})
