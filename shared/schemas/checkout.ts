import * as z from 'zod'
import { MANUAL_METHODS, PAYMENT_METHODS } from '../orders'
import { country, email, id, line, requiredLine } from './common'

export const addressInput = z.object({
  name: requiredLine(),
  line1: requiredLine(),
  line2: line().default(''),
  city: requiredLine(100),
  region: line(100).default(''),
  postalCode: line(20).default(''),
  country,
})
export type Address = z.output<typeof addressInput>

export const quoteInput = addressInput
  .pick({ country: true, region: true })
  .extend({ shippingMethodId: id.optional() })
export type QuoteInput = z.output<typeof quoteInput>

export const orderInput = z.object({
  email,
  address: addressInput,
  shippingMethodId: id,
  paymentMethod: z.enum(PAYMENT_METHODS),
  manualMethod: z.enum(MANUAL_METHODS).optional(),
  expectedTotal: z.int().min(0),
  /**
   * Units in the quote. It notices a line dropping out where the total cannot, as with a free item.
   */
  expectedUnits: z.int().min(0).optional(),
  saveAddress: z.boolean().default(false),
})
export type OrderInput = z.output<typeof orderInput>

export const idempotencyHeader = z.object({ 'Idempotency-Key': requiredLine(255) })
