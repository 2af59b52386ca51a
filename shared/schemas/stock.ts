import * as z from 'zod'
import { LIMITS } from '../limits'
import { email, id, line, optionalParam, requiredLine, sortedBy } from './common'

/** One request saves so many figures, in one transaction. */
export const MAX_COUNTED_ITEMS = 250

export const MAX_COUNT_FILE_ROWS = 5000
export const MAX_COUNT_FILE_BYTES = 2 * 1024 * 1024

export const STOCK_LEVELS = ['low', 'out', 'committed', 'waiting', 'uncounted'] as const
export const COUNT_REASONS = ['counted', 'received'] as const

export const stockQuery = sortedBy('name', 'sku', 'available').extend({
  /** With `waiting`, shoppers have asked to be told when it is back. */
  level: optionalParam(z.enum(STOCK_LEVELS)),
})
export type StockQuery = z.output<typeof stockQuery>

export const stockCodeQuery = z.object({ code: requiredLine(255) })

const countedItem = z
  .object({
    variantId: id.optional(),
    sku: requiredLine(255).optional(),
    /** What is on the shelf, with the units that are ordered and have not left. */
    onHand: z.int().min(-LIMITS.stock).max(LIMITS.stock),
    /**
     * The shop's own `onHand` when you counted, and that time. Only the difference is then applied, so
     * what has left or come since stays so.
     */
    seen: z.object({ onHand: z.int(), at: z.iso.datetime() }).optional(),
  })
  .refine(item => item.variantId !== undefined || item.sku !== undefined, {
    path: ['sku'],
    error: 'validation.required',
  })
  // Shipped backorders can leave less than nothing, and a delivery may not make up for all of that.
  .refine(({ onHand, seen }) => onHand >= Math.min(0, seen?.onHand ?? 0), {
    path: ['onHand'],
    error: 'validation.negative',
  })
export type CountedItem = z.output<typeof countedItem>

export const countInput = z.object({
  items: z.array(countedItem).min(1).max(MAX_COUNTED_ITEMS),
  reason: z.enum(COUNT_REASONS).default('counted'),
  note: line().default(''),
})
export type CountInput = z.output<typeof countInput>

export const stockRequestInput = z.object({ variantId: id, email })
export type StockRequestInput = z.output<typeof stockRequestInput>
