import * as z from 'zod'
import { FULFILMENT_STATUSES, PAYMENT_STATUSES } from '../orders/order'
import type { RefundChoice } from '../orders/refund-lines'
import { addressInput } from './checkout'
import {
  amount,
  bodyKey,
  changesQuery,
  day,
  emailOrEmpty,
  id,
  line,
  optionalParam,
  sortedBy,
  version,
} from './common'

export const ordersQuery = sortedBy('number', 'email', 'total', 'shipBy').extend({
  ...changesQuery.shape,
  /** Adds each order's lines. */
  include: optionalParam(z.enum(['lines'])),
  payment: optionalParam(z.enum(PAYMENT_STATUSES)),
  fulfilment: optionalParam(z.enum(FULFILMENT_STATUSES)),
  /** `to-ship` is what is paid or cash on delivery, with units left. `unpaid` awaits its payment. */
  view: optionalParam(z.enum(['to-ship', 'unpaid'])),
  from: optionalParam(day),
  to: optionalParam(day),
  user: optionalParam(z.string().max(100)),
  customer: optionalParam(z.coerce.number().int()),
  /** Those that units of this variant are committed to. */
  variant: optionalParam(z.coerce.number().int()),
})
export type OrdersQuery = z.output<typeof ordersQuery>

export const cancelInput = z.object({
  restock: z.boolean().default(true),
  /** What was shipped has come back. */
  returned: z.boolean().optional(),
})
export type CancelInput = z.output<typeof cancelInput>

export const contactInput = z
  .object({
    email: emailOrEmpty,
    address: addressInput,
    /** With null, it is the delivery address. */
    billingAddress: addressInput.nullable(),
    vatNumber: line(30),
    /** The new total, if the address changes it. */
    expectedTotal: z.int().min(0),
    version,
  })
  .partial()
  .refine(({ email, address, billingAddress, vatNumber }) => {
    return [email, address, billingAddress, vatNumber].some(value => value !== undefined)
  }, 'validation.nothingToChange')
export type ContactInput = z.output<typeof contactInput>

/** What staff saw as paid. It notices a payment that has been recorded meanwhile. */
export const seenPaidInput = z.object({ expectedPaid: z.int().min(0).optional() })
export type SeenPaid = z.output<typeof seenPaidInput>

export const seenPaidQuery = z.object({
  expectedPaid: optionalParam(z.coerce.number().int().min(0)),
})

export const payInput = seenPaidInput.extend({
  /** What has arrived, if that is not what is due. */
  amount: amount.refine(value => value > 0, 'validation.zero').optional(),
  /** The total that staff saw. It notices items that have changed meanwhile. */
  expectedTotal: z.int().min(0).optional(),
})
export type PayInput = z.output<typeof payInput>

export const noteInput = z.object({ note: z.string().trim().min(1).max(2000) })

const unitsOfLine = z.object({ id, quantity: z.int().min(0, 'validation.negative') })

export function namesEachOnce(lines: { id: number; returned?: boolean }[]): boolean {
  const keys = lines.map(({ id, returned = false }) => `${id} ${returned}`)
  return new Set(keys).size === lines.length
}

export const lineUnits = z
  .array(unitsOfLine)
  .max(1000)
  .refine(namesEachOnce, 'validation.lineTwice')

/** With `returned`, the units had been shipped. Otherwise those that have not left go first. */
const refundedUnits = z
  .array(unitsOfLine.extend({ returned: z.boolean().optional() }))
  .max(1000)
  .refine(namesEachOnce, 'validation.lineTwice')

function namesParts({ lines = [], shipping = false }: RefundChoice): boolean {
  return shipping || lines.some(line => line.quantity > 0)
}

export const refundInput = z
  .object({
    lines: refundedUnits.optional(),
    shipping: z.boolean().optional(),
    amount: amount.refine(value => value > 0, 'validation.zero').optional(),
    restock: z.boolean().optional(),
    /** With `credit`, what does not go back to a gift card becomes store credit. */
    refundTo: z.enum(['payment', 'credit']).optional(),
    note: line().default(''),
    /** What the form took to be left. It notices a refund that has been made meanwhile. */
    expectedLeft: z.int().min(0).optional(),
    key: bodyKey,
  })
  .refine(input => namesParts(input) !== (input.amount !== undefined), {
    path: ['amount'],
    error: 'validation.refundChoice',
  })
export type RefundInput = z.output<typeof refundInput>

export const DASHBOARD_PERIODS = [7, 30, 90, 365]
export const dashboardQuery = z.object({
  days: z.coerce.number().int().min(1).max(366).default(30),
})
