import * as z from 'zod'
import { LIMITS } from '../limits'
import { MANUAL_METHODS } from '../orders/order'
import { itemInput } from './cart'
import { addressInput, placeInput } from './checkout'
import { amount, bodyKey, emailOrEmpty, id, line, requiredLine, taxClass, version } from './common'
import { lineUnits } from './orders'
import { giftCardCode } from './gift-cards'
import { HUNDRED_PERCENT } from '../pricing/tax'

// Orders that staff enter or change.

function namesEachOnce(list: { variantId: number }[]): boolean {
  return new Set(list.map(item => item.variantId)).size === list.length
}

const items = z.array(itemInput).max(LIMITS.cartLines).refine(namesEachOnce, 'validation.lineTwice')
export type Items = z.output<typeof items>

const pricedItem = itemInput.extend({
  /** In place of the variant's price. */
  unitPrice: amount.nullish(),
  /** An amount off the whole line. */
  discount: amount.nullish(),
})
export type PricedItem = z.output<typeof pricedItem>

/** A line that is no product, such as an alteration. */
const customLine = z.object({
  name: requiredLine(255),
  unitPrice: amount,
  quantity: z.int().min(1).max(LIMITS.quantity).default(1),
  taxClass: taxClass.optional(),
  needsShipping: z.boolean().default(false),
})

/** A percentage is in thousandths, so 10% is 10000. */
const ownDiscount = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('amount'), value: amount }),
  z.object({
    kind: z.literal('percent'),
    value: amount.max(HUNDRED_PERCENT, 'validation.percent'),
  }),
])

const expectedTotal = z.int().min(0)

export const linesQuoteInput = z.object({
  items,
  /** The order's gift cards, and its lines that have answers or whose product is gone. One that is not named stays as it is. */
  linesWithoutProduct: lineUnits.default([]),
  /** Without one, the order keeps its own. */
  shippingMethodId: z.int().min(0).nullish(),
})
export type LinesQuoteInput = z.output<typeof linesQuoteInput>

export const linesInput = linesQuoteInput.extend({ expectedTotal, version })
export type LinesInput = z.output<typeof linesInput>

export const staffQuoteInput = z.object({
  items: z.array(pricedItem).max(LIMITS.cartLines).refine(namesEachOnce, 'validation.lineTwice'),
  customLines: z.array(customLine).max(LIMITS.cartLines).default([]),
  /** On the whole order, in place of a code. */
  discount: ownDiscount.nullish(),
  /** In place of the method's price. */
  shippingPrice: amount.nullish(),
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
