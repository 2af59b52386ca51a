import { addItem } from '#domain/cart/changes'
import { writeTogether } from '#platform/data-folder'
import { cartItemInput } from '#shared/schemas/cart'

export default publicRoute(async ({ event, db }) => {
  const item = await parseBody(event, cartItemInput)
  return replyWithCart(event, await writeTogether(db, () => addItem(db, cartOwner(event), item)))
})
