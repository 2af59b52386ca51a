import * as z from 'zod'
import { day } from './common'

/** Days in the shop's time zone, both included. */
export const periodQuery = z
  .object({ from: day, to: day })
  .refine(({ from, to }) => from <= to, { path: ['to'], error: 'validation.endsEarly' })
export type Period = z.output<typeof periodQuery>

export const reportFileQuery = periodQuery.safeExtend({
  report: z.enum(['tax', 'products', 'payments', 'documents', 'gift-cards', 'returns']),
})
export type ReportFile = z.output<typeof reportFileQuery>['report']
