import * as z from 'zod'
import { LIMITS } from '../limits'
import { id, requiredLine } from './common'
import { recipientInput } from './gift-cards'
import { answersInput } from './questions'

export const quantityInput = z.object({ quantity: z.int().min(1).max(LIMITS.quantity) })
export const itemInput = quantityInput.extend({ variantId: id })

export const cartItemInput = itemInput.extend({
  /** For a gift card. */
  recipient: recipientInput.optional(),
  /** A text for each of the product's questions, in their order. */
  answers: answersInput.optional(),
})
export type CartItemInput = z.output<typeof cartItemInput>

/** What is left out stays as it is. */
export const lineChangeInput = quantityInput.extend({ answers: answersInput }).partial()
export type LineChangeInput = z.output<typeof lineChangeInput>

export const discountCodeInput = z.object({ code: requiredLine(50).toUpperCase() })
