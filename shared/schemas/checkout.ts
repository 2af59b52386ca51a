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

export const addressFormatQuery = z.object({
  country,
  /** Only the fields that the country's tax depends on, as for downloads. */
  taxOnly: z.stringbool().default(false),
})

export const placeInput = addressInput.pick({ country: true, region: true, postalCode: true })
export type Place = z.output<typeof placeInput>

export const quoteInput = placeInput.extend({
  shippingMethodId: id.nullish(),
  vatNumber: line(30).optional(),
  /** The country of a VAT number that has no prefix, if it is not `country`. */
  billingCountry: country.optional(),
})
export type QuoteInput = z.output<typeof quoteInput>

export const POSTAL_FIELDS = ['name', 'line1', 'city'] as const

/** Without a street and a city, it is only the place at which downloads are taxed. */
const buyersAddress = addressInput
  .extend({ name: line().default(''), line1: line().default(''), city: line(100).default('') })
  .superRefine((address, context) => {
    if (address.line1 === '' && address.city === '') return

    for (const field of POSTAL_FIELDS.filter(name => address[name] === '')) {
      context.addIssue({ code: 'custom', path: [field], message: 'validation.required' })
    }
  })

export const orderInput = z.object({
  email,
  /** For nothing but downloads, the country and what its tax depends on are enough. */
  address: buyersAddress,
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
  /** The buyer agrees that delivery begins and the right of withdrawal ends. Consumer rules require it for a download. */
  downloadConsent: z.boolean().default(false),
  /** The buyer asks for the newsletter, and gets a mail to confirm that. */
  newsletter: z.boolean().default(false),
  saveAddress: z.boolean().default(false),
})
/** A form has every field of the address, even if it leaves some empty. */
export type OrderValues = z.input<typeof orderInput> & { address: z.input<typeof addressInput> }
export type OrderInput = z.output<typeof orderInput>

export const vatNumberQuery = z.object({ vatNumber: requiredLine(30), country })
