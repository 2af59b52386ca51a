import * as z from 'zod'
import { GIFT_CARD_STATES } from '../gift-cards'
import { LIMITS } from '../limits'
import {
  amount,
  day,
  emailOrEmpty,
  id,
  line,
  optionalParam,
  requiredLine,
  sortedBy,
  version,
} from './common'

export const giftCardCode = requiredLine(100)
export const giftCardCodeInput = z.object({ code: giftCardCode })

/** Names a card by its code, or by its id in the cart. With neither, it means all. */
export const cartGiftCardInput = z.object({ code: giftCardCode, id }).partial()
export type CartGiftCardInput = z.output<typeof cartGiftCardInput>

export const recipientInput = z.object({
  email: emailOrEmpty.default(''),
  name: line(100).default(''),
  message: z.string().trim().max(LIMITS.giftMessageLength).default(''),
})

export const newGiftCardInput = recipientInput.extend({
  amount: amount.refine(value => value > 0, 'validation.zero'),
  /** The last day on which it pays. */
  expiresOn: day.nullable().default(null),
  /** Only staff see it. */
  note: line().default(''),
})
export type NewGiftCardInput = z.output<typeof newGiftCardInput>

export const giftCardChangesInput = z
  .object({
    version,
    email: emailOrEmpty,
    name: line(100),
    expiresOn: day.nullable(),
    note: line(),
    disabled: z.boolean(),
  })
  .partial()
export type GiftCardChanges = z.output<typeof giftCardChangesInput>

export const topUpInput = z.object({
  /** A negative amount takes money off. */
  amount: z
    .int()
    .min(-LIMITS.amount)
    .max(LIMITS.amount, 'validation.huge')
    .refine(value => value !== 0, 'validation.zero'),
  note: line().default(''),
})
export type TopUpInput = z.output<typeof topUpInput>

export const giftCardsQuery = sortedBy('balance', 'email').extend({
  /** `unsent` is a card whose code nobody has yet. */
  state: optionalParam(z.enum([...GIFT_CARD_STATES, 'unsent'])),
})
export type GiftCardsQuery = z.output<typeof giftCardsQuery>
