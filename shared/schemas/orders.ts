import * as z from 'zod'
import { FULFILMENT_STATUSES, PAYMENT_STATUSES } from '../orders'
import { amount, day, line, optionalParam, requiredLine, sortedBy } from './common'

export const ordersQuery = sortedBy('number', 'email', 'total').extend({
  payment: optionalParam(z.enum(PAYMENT_STATUSES)),
  fulfilment: optionalParam(z.enum(FULFILMENT_STATUSES)),
  from: optionalParam(day),
  to: optionalParam(day),
  user: optionalParam(z.string().max(100)),
})
export type OrdersQuery = z.output<typeof ordersQuery>

export const shipInput = z.object({ tracking: line(500).default('') })
export const cancelInput = z.object({ restock: z.boolean().default(true) })
export const noteInput = z.object({ note: z.string().trim().min(1).max(2000) })

export const refundInput = z.object({
  amount: amount.refine(value => value > 0, 'problem.zero'),
  note: line().default(''),
  /** Sending the same key again refunds nothing more. */
  key: requiredLine(100),
})
export type RefundInput = z.output<typeof refundInput>

export const DASHBOARD_PERIODS = [7, 30, 90, 365]
export const dashboardQuery = z.object({
  days: z.coerce.number().int().min(1).max(366).default(30),
})
