import { setQuantity } from '#domain/cart/changes'
import { quantityInput } from '#shared/schemas/cart'

export default publicRoute(async ({ event, db }) => {
  const { quantity } = await parseBody(event, quantityInput)
  return replyWithCart(
    event,
    setQuantity(db, cartOwner(event), idParam(event, 'variantId'), quantity),
  )
})
