import * as z from 'zod'
import { LIMITS } from '../limits'
import { toPatterns } from '../pricing/postal-patterns'
import { EXEMPT_CLASS, HUNDRED_PERCENT } from '../pricing/tax'
import { amount, country, line, sortedBy, taxClass, version } from './common'

const postalCode = z
  .string()
  .trim()
  .max(30)
  .refine(entry => toPatterns(entry).length > 0, 'validation.postalPattern')

export const taxInput = z.object({
  version,
  country,
  rate: amount.max(HUNDRED_PERCENT, 'validation.percent'),

  // A save that leaves one of these out keeps its value.
  region: line().optional(),
  name: line(50).optional(),
  postalCodes: z.array(postalCode).max(LIMITS.postalCodes).optional(),
  taxClass: taxClass.refine(name => name !== EXEMPT_CLASS, 'validation.exempt').optional(),
  priority: z.int().min(1).max(LIMITS.taxPriorities).optional(),
  compound: z.boolean().optional(),
  shipping: z.boolean().nullable().optional(),
})
export type TaxInput = z.output<typeof taxInput>

export const taxesQuery = sortedBy('country', 'rate', 'name')
