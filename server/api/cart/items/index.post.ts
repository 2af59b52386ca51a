import { addItemInGroupCommit } from '#domain/cart/changes'
import { cartItemInput } from '#shared/schemas/cart'

export default publicRoute(async ({ event, db }) => {
  const item = await parseBody(event, cartItemInput)

  limitNewCarts(event)
  const changed = await addItemInGroupCommit(db, cartOwner(event), item)
  return replyWithCart(event, changed)
})
