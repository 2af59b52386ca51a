import * as z from 'zod'
import { LIMITS } from '../limits'
import { id, requiredLine } from './common'
import { recipientInput } from './gift-cards'

export const quantityInput = z.object({ quantity: z.int().min(1).max(LIMITS.quantity) })
export const itemInput = quantityInput.extend({ variantId: id })

export const cartItemInput = itemInput.extend({
  /** For a gift card. */
  recipient: recipientInput.optional(),
})
export type CartItemInput = z.output<typeof cartItemInput>

export const discountCodeInput = z.object({ code: requiredLine(50).toUpperCase() })
