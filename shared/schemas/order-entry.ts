import * as z from 'zod'
import { LIMITS } from '../limits'
import { MANUAL_METHODS } from '../orders/order'
import { itemInput } from './cart'
import { addressInput, placeInput } from './checkout'
import { bodyKey, emailOrEmpty, id, line, version } from './common'
import { lineUnits } from './orders'
import { giftCardCode } from './gift-cards'

// Orders that staff enter or change.

const items = z
  .array(itemInput)
  .max(LIMITS.cartLines)
  .refine(
    list => new Set(list.map(item => item.variantId)).size === list.length,
    'validation.lineTwice',
  )
export type Items = z.output<typeof items>

const expectedTotal = z.int().min(0)

export const linesQuoteInput = z.object({
  items,
  /** The order's gift cards, and its lines whose product is gone. One that is not named stays as it is. */
  linesWithoutProduct: lineUnits.default([]),
  /** Without one, the order keeps its own. */
  shippingMethodId: z.int().min(0).nullish(),
})
export type LinesQuoteInput = z.output<typeof linesQuoteInput>

export const linesInput = linesQuoteInput.extend({ expectedTotal, version })
export type LinesInput = z.output<typeof linesInput>

export const staffQuoteInput = z.object({
  items: items.min(1, 'validation.noUnits'),
  shippingMethodId: id.nullish(),
  /** Null for goods that are handed over at once. */
  address: placeInput.nullable(),
  discountCode: line(50).toUpperCase().default(''),
  giftCardCodes: z.array(giftCardCode).max(LIMITS.giftCardsUsed).default([]),
  vatNumber: line(30).default(''),
})
export type StaffQuoteInput = z.output<typeof staffQuoteInput>

export const newOrderInput = staffQuoteInput.extend({
  email: emailOrEmpty.default(''),
  address: addressInput.nullable(),
  /** The buyer's, if there is no address. */
  name: line().default(''),
  note: z.string().trim().max(1000).default(''),
  manualMethod: z.enum(MANUAL_METHODS),
  paid: z.boolean().default(false),
  expectedTotal,
  /** What the quote left to pay after gift cards. */
  expectedDue: expectedTotal.optional(),
  key: bodyKey,
})
export type NewOrderInput = z.output<typeof newOrderInput>

export type NewOrderValues = Omit<z.input<typeof newOrderInput>, 'expectedTotal' | 'expectedDue'>
