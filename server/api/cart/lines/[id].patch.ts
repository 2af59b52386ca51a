import { setQuantity } from '#domain/cart/changes'
import { quantityInput } from '#shared/schemas/cart'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'shopper',
  summary: 'Set the quantity of a line, by its id',
  description: 'A variant has several lines if its gift cards are for different people.',
  params: idParams,
  body: quantityInput,
  handler({ event, db, params, body }) {
    const changed = setQuantity(db, cartOwner(event), { ...params, ...body })
    return replyWithCart(event, changed)
  },
})
