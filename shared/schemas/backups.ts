import * as z from 'zod'
import { line } from './common'

/** As it is printed, such as INV-57 or #1042. Empty if none was given out. */
const printedNumber = line(50)
  .regex(/^$|(?<!\d)\d{1,13}$/, 'validation.lastNumber')
  .default('')

/** The last numbers that a shop gave out before a backup of it was restored. */
export const lastNumbersInput = z.object({
  order: printedNumber,
  invoice: printedNumber,
  creditNote: printedNumber,
})
export type LastNumbersInput = z.output<typeof lastNumbersInput>
