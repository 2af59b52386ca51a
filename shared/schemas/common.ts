import * as z from 'zod'
import { COUNTRIES } from '../countries'
import { LIMITS } from '../limits'

// eslint-disable-next-line no-control-regex -- these have no place in a name, and would break a mail header
const CONTROL = /[\u0000-\u0008\u000A-\u001F\u007F-\u009F]/

/** One line of plain text, possibly empty. */
export const line = (max = 200) =>
  z
    .string()
    .normalize()
    .trim()
    .max(max)
    .refine(text => !CONTROL.test(text), 'problem.oneLine')
export const requiredLine = (max = 200) => line(max).min(1)

export const id = z.int().positive()
export const amount = z.int().min(0, 'problem.negative').max(LIMITS.amount, 'problem.huge')
export const email = z.string().trim().toLowerCase().max(254).pipe(z.email('problem.email'))
export const country = z
  .string()
  .toUpperCase()
  .refine(code => COUNTRIES.includes(code), 'problem.country')
export const day = z.iso.date('problem.date')
/** The version that the form was opened with. */
export const version = id.optional()
export const pictureUrl = z
  .string()
  .max(2000)
  .regex(/^(?:https?:\/\/[^\s/]\S*|\/(?:uploads|demo)\/[\w.-]+)$/i, 'problem.picture')

/** A query's empty value (`?minPrice=`) means the same as leaving it out. */
export const optionalParam = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess(value => (value === '' ? undefined : value), schema.optional()).optional()

export const listQuery = z.object({
  q: z.string().trim().max(200).default(''),
  page: z.coerce.number().int().min(1).max(1_000_000).default(1),
  pageSize: z.coerce.number().int().min(1).max(LIMITS.pageSize).default(24),
})
export type ListQuery = z.output<typeof listQuery>

/** A list's query with `sort=key` or `sort=-key`, for the given keys. */
export const sortedBy = (...keys: string[]) =>
  listQuery.extend({ sort: optionalParam(z.enum(keys.flatMap(key => [key, `-${key}`]))) })
