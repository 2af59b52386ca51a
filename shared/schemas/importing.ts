import * as z from 'zod'
import { DECIMAL_MARKS, ENCODINGS, FIELDS, FILE_WEIGHT_UNITS, STOCK_MEANINGS } from '../importing'

/** The merchant's answers to what a file leaves open. */
export const readingChoices = z.object({
  encoding: z.enum(ENCODINGS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  /** That of a weight column whose header names none. */
  weightUnit: z.enum(FILE_WEIGHT_UNITS).optional(),
  /** What the stock figures mean, if not what their column suggests. */
  stock: z.enum(STOCK_MEANINGS).optional(),
  /** The stock figures are fresh, so that even those which were imported before apply. */
  recount: z.boolean().optional(),
  /** A column, by its header or its number from 1, and its meaning. */
  mapping: z.record(z.string().max(500), z.enum([...FIELDS, 'ignore'])).optional(),
})
export type ReadingChoices = z.output<typeof readingChoices>

export const importRequest = readingChoices.extend({
  skipInvalid: z.boolean().default(false),
  copyImages: z.boolean().default(false),
})
export type ImportRequest = z.output<typeof importRequest>
