import * as z from 'zod'
import { LIMITS } from '../limits'
import { DISCOUNT_KINDS } from '../pricing/totals'
import { HUNDRED_PERCENT } from '../pricing/tax'
import { amount, day, id, optionalParam, requiredLine, sortedBy, version } from './common'

const scopeIds = z.array(id).max(LIMITS.scopeItems)

const ENDS_EARLY = { path: ['endsOn'], error: 'validation.endsEarly' }

function areDaysInOrder(days: { startsOn: string | null; endsOn: string | null }): boolean {
  const { startsOn, endsOn } = days
  return !startsOn || !endsOn || startsOn <= endsOn
}

export const discountInput = z
  .object({
    version,
    code: requiredLine(50).toUpperCase(),
    kind: z.enum(DISCOUNT_KINDS),
    value: amount,
    minimum: amount.nullable(),
    startsOn: day.nullable(),
    endsOn: day.nullable(),
    /** For a free-shipping code. Otherwise it covers the cheapest method's price. */
    coversAnyMethod: z.boolean().optional(),
    maxUses: z.int().min(1).nullable(),
    categoryIds: scopeIds.optional(),
    productIds: scopeIds.optional(),
    oncePerCustomer: z.boolean().optional(),
  })
  .refine(({ kind, value }) => kind !== 'percent' || value <= HUNDRED_PERCENT, {
    path: ['value'],
    error: 'validation.percent',
  })
  .refine(({ kind, value }) => kind === 'shipping' || value > 0, {
    path: ['value'],
    error: 'validation.zero',
  })
  .refine(areDaysInOrder, ENDS_EARLY)
export type DiscountInput = z.output<typeof discountInput>

export const discountsQuery = sortedBy('code', 'uses', 'endsOn').extend({
  kind: optionalParam(z.enum(DISCOUNT_KINDS)),
})

export const saleInput = z
  .object({
    version,
    name: requiredLine(100),
    rate: z.int().min(1, 'validation.saleRate').lt(HUNDRED_PERCENT, 'validation.saleRate'),
    startsOn: day.nullable(),
    endsOn: day.nullable(),
    categoryIds: scopeIds,
    productIds: scopeIds,
  })
  .refine(areDaysInOrder, ENDS_EARLY)
export type SaleInput = z.output<typeof saleInput>

export const salesQuery = sortedBy('startsOn', 'endsOn')
