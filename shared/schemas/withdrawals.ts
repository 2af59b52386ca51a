import * as z from 'zod'
import { email, requiredLine } from './common'

export const withdrawalInput = z.object({
  name: requiredLine(100),
  email,
  /** The order's number, or any words that identify it. */
  order: requiredLine(300),
})
export type WithdrawalInput = z.output<typeof withdrawalInput>
