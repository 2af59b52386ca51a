import { addItem } from '#domain/cart/changes'
import { cartItemInput } from '#shared/schemas/cart'

export default publicRoute(async ({ event, db }) => {
  const item = await parseBody(event, cartItemInput)
  return replyWithCart(event, addItem(db, cartOwner(event), item))
})
