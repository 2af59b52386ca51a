import * as z from 'zod'
import { MANUAL_METHODS, PAYMENT_METHODS } from '../orders/order'
import { country, email, id, line, requiredLine } from './common'

const PHONE_NUMBER = /^[\p{Nd}\s+()./x-]*$/u

/** The checkout's form asks for more: see shared/addresses/rules.ts. */
export const addressInput = z.object({
  name: requiredLine(),
  company: line().optional(),
  line1: requiredLine(),
  line2: line().default(''),
  city: requiredLine(100),
  region: line(100).default(''),
  postalCode: line(20).default(''),
  country,
  phone: line(30).regex(PHONE_NUMBER, 'validation.phone').optional(),
})
export type Address = z.output<typeof addressInput>

export const placeInput = addressInput.pick({ country: true, region: true, postalCode: true })
export type Place = z.output<typeof placeInput>

export const quoteInput = placeInput.extend({
  shippingMethodId: id.nullish(),
  vatNumber: line(30).optional(),
  /** The country of a VAT number that has no prefix, if it is not `country`. */
  billingCountry: country.optional(),
})
export type QuoteInput = z.output<typeof quoteInput>

export const orderInput = z.object({
  email,
  address: addressInput,
  /** Without one, it is the delivery address. */
  billingAddress: addressInput.nullish(),
  vatNumber: line(30).default(''),
  note: z.string().trim().max(1000).default(''),
  /** Null for a cart in which nothing is shipped. */
  shippingMethodId: id.nullable().default(null),
  paymentMethod: z.enum(PAYMENT_METHODS),
  manualMethod: z.enum(MANUAL_METHODS).optional(),
  expectedTotal: z.int().min(0),
  /** What the quote left to pay after gift cards. It notices a card that has been spent meanwhile. */
  expectedDue: z.int().min(0).optional(),
  /**
   * Units in the quote. It notices a line dropping out where the total cannot, as with a free item.
   */
  expectedUnits: z.int().min(0).optional(),
  saveAddress: z.boolean().default(false),
})
export type OrderValues = z.input<typeof orderInput>
export type OrderInput = z.output<typeof orderInput>

export const vatNumberQuery = z.object({ vatNumber: requiredLine(30), country })
