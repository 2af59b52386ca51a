import { setQuantity } from '#domain/cart/changes'
import { quantityInput } from '#shared/schemas/cart'

export default publicRoute(async ({ event, db }) => {
  const { quantity } = await parseBody(event, quantityInput)
  const variantId = idParam(event, 'variantId')

  const changed = setQuantity(db, cartOwner(event), { variantId, quantity })
  return replyWithCart(event, changed)
})
