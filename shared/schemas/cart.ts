import * as z from 'zod'
import { LIMITS } from '../limits'
import { id, requiredLine } from './common'

export const quantityInput = z.object({ quantity: z.int().min(1).max(LIMITS.quantity) })
export const cartItemInput = quantityInput.extend({ variantId: id })
export const discountCodeInput = z.object({ code: requiredLine(50).toUpperCase() })
