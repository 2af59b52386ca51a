import { changeLine } from '#domain/cart/changes'
import { lineChangeInput } from '#shared/schemas/cart'
import { idParams } from '#shared/schemas/common'

export default defineRoute({
  access: 'shopper',
  summary: 'Change the quantity or the answers of a line, by its id',
  description:
    'A variant has several lines if they have different answers, or are gift cards for different people.',
  params: idParams,
  body: lineChangeInput,
  handler({ event, db, params, body }) {
    const changed = changeLine(db, cartOwner(event), params, body)
    return replyWithCart(event, changed)
  },
})
