import { setDiscountCode } from '#domain/cart/changes'
import { discountCodeInput } from '#shared/schemas/cart'

export default publicRoute(async ({ event, db }) => {
  limitRate(event, 'discount')
  const { code } = await parseBody(event, discountCodeInput)
  return replyWithCart(event, setDiscountCode(db, cartOwner(event), code))
})
