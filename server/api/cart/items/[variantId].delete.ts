import { removeItem } from '#domain/cart/changes'

export default publicRoute(({ event, db }) =>
  replyWithCart(event, removeItem(db, cartOwner(event), idParam(event, 'variantId'))),
)
