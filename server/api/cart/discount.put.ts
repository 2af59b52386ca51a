import { setDiscountCode } from '#domain/cart/changes'
import { discountCodeInput } from '#shared/schemas/cart'

export default publicRoute(async ({ event, db }) => {
  limitRate(event, 'discount')
  const { code } = await parseBody(event, discountCodeInput)

  const changed = setDiscountCode(db, cartOwner(event), code)
  return replyWithCart(event, changed)
})
