import * as z from 'zod'
import { RETURN_STATUSES } from '../orders/returns'
import { amount, id, listQuery, optionalParam } from './common'
import { namesEachOnce } from './orders'

const quantity = z.int().min(0, 'validation.negative')
const message = z.string().trim().max(1000).default('')
const refundTo = z.enum(['payment', 'credit']).optional()

const returnedLine = z.object({
  /** That of the order's line. */
  id,
  quantity,
  /** The variant that is sent in their place. Without one, the units are refunded. */
  exchangeFor: id.nullish(),
})

export const returnInput = z.object({
  lines: z
    .array(returnedLine)
    .max(1000)
    .refine(namesEachOnce, 'validation.lineTwice')
    .refine(lines => lines.some(line => line.quantity > 0), 'validation.noUnits'),
  /** `too_small`, `too_large`, `unwanted`, `faulty` or `other`. Any other text is kept as a note. */
  reason: message,
  note: message,
})
export type ReturnInput = z.output<typeof returnInput>

/** `answer` goes into the buyer's mail. */
export const answerInput = z.object({ answer: message })

const receivedLine = z
  .object({
    id,
    quantity,
    /** So many of them are not put back into stock. */
    damaged: quantity.default(0),
    /** Refunds units that were to be exchanged. */
    refundInstead: z.boolean().default(false),
  })
  .refine(line => line.damaged <= line.quantity, { path: ['damaged'], error: 'validation.damaged' })

export const receiveInput = z.object({
  /** By default all units, undamaged. Those that are left out stay with the buyer. */
  lines: z.array(receivedLine).max(1000).refine(namesEachOnce, 'validation.lineTwice').optional(),
  refundTo,
  /** Kept back from the money. By default the shop's, unless it is a withdrawal or the goods are faulty. */
  fee: amount.optional(),
  /** Refunds the shipping too. By default it does for a withdrawal from a whole order. */
  shipping: z.boolean().optional(),
  /** What staff saw in the quote. If either has changed since, nothing is received. */
  expected: z.object({ refund: amount, due: amount.nullable() }).optional(),
})
export type ReceiveInput = z.output<typeof receiveInput>

export const returnsQuery = listQuery.extend({
  /** `open` is requested or accepted. */
  status: optionalParam(z.enum(['open', ...RETURN_STATUSES])),
})
export type ReturnsQuery = z.output<typeof returnsQuery>

export const passOnInput = z.object({ refundTo })
