import { removeItem } from '#domain/cart/changes'

export default publicRoute(({ event, db }) => {
  const variantId = idParam(event, 'variantId')

  const changed = removeItem(db, cartOwner(event), variantId)
  return replyWithCart(event, changed)
})
