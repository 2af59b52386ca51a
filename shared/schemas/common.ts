import * as z from 'zod'
import { COUNTRIES } from '../addresses/countries'
import { isEmail, withAsciiDomain } from '../addresses/email'
import { DEFAULT_PAGE_SIZE, LIMITS } from '../limits'
import { STANDARD_CLASS } from '../pricing/tax'

// Zod would otherwise try `eval`, which the content security policy reports as a violation.
if ('window' in globalThis) z.config({ jitless: true })

// eslint-disable-next-line no-control-regex -- these have no place in a name, and would break a mail header
const CONTROL_CHARACTER = /[\u0000-\u0008\u000A-\u001F\u007F-\u009F]/
const LINKED_OR_OWN_PICTURE = /^(?:https?:\/\/[^\s/]\S*|\/(?:uploads|demo)\/[\w.-]+)$/i

/** One line of plain text, possibly empty. */
export function line(max = 200): z.ZodString {
  const text = z.string().normalize().trim().max(max)
  return text.refine(value => !CONTROL_CHARACTER.test(value), 'validation.oneLine')
}

export function requiredLine(max = 200): z.ZodString {
  return line(max).min(1)
}

/** Plain text that may have several lines. */
export function multiline(max: number): z.ZodString {
  const text = z
    .string()
    .overwrite(value => value.replace(/\r\n?/g, '\n'))
    .trim()
    .max(max)
  const isPlain = (value: string) => !CONTROL_CHARACTER.test(value.replaceAll('\n', ''))
  return text.refine(isPlain, 'validation.controlCharacter')
}

export const id = z.int().positive()

/** A part of a route's path, such as the `7` of `/api/todos/7`. */
export const idParam = z.coerce.number().int().positive()
export const idParams = z.object({ id: idParam })

/** For programs that send their `Idempotency-Key` in the body. */
export const bodyKey = requiredLine(100).optional()

export const amount = z.int().min(0, 'validation.negative').max(LIMITS.amount, 'validation.huge')

export const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254, { abort: true })
  .overwrite(withAsciiDomain)
  .refine(isEmail, 'validation.email')

export const emailOrEmpty = z.union([z.literal(''), email], 'validation.email')

export const color = z.string().regex(/^#[\da-f]{6}$/i, 'validation.colour')
export const day = z.iso.date('validation.date')
export const pictureUrl = z.string().max(2000).regex(LINKED_OR_OWN_PICTURE, 'validation.picture')

export const country = z
  .string()
  .toUpperCase()
  .refine(code => COUNTRIES.includes(code), 'validation.country')

export const grams = z.int().min(0, 'validation.negative').max(LIMITS.grams)

/** A name of the merchant's choice, in any case. */
export const taxClass = line(50)
  .toLowerCase()
  .overwrite(name => (name === 'standard' ? STANDARD_CLASS : name))

/** The version that the form was opened with. */
export const version = id.optional()

/** How a page appears in a search engine. If one is empty, the page's own words stand in. */
export const searchListing = {
  searchTitle: line(255).optional(),
  searchDescription: line(1000).optional(),
}

type OptionalParam<Schema extends z.ZodType> = z.ZodOptional<
  z.ZodType<z.output<Schema> | undefined>
>

function emptyAsMissing(value: unknown): unknown {
  return value === '' ? undefined : value
}

/** A query's empty value (`?minPrice=`) means the same as leaving it out. */
export function optionalParam<Schema extends z.ZodType>(schema: Schema): OptionalParam<Schema> {
  return z.preprocess(emptyAsMissing, schema.optional()).optional()
}

export const listQuery = z.object({
  q: z.string().trim().max(200).default(''),
  page: z.coerce.number().int().min(1).max(1_000_000).default(1),
  pageSize: z.coerce.number().int().min(1).max(LIMITS.pageSize).default(DEFAULT_PAGE_SIZE),
})
export type ListQuery = z.output<typeof listQuery>

type SortedListQuery = z.ZodObject<typeof listQuery.shape & { sort: OptionalParam<z.ZodString> }>

/** A list's query with `sort=key` or `sort=-key`, for the given keys. */
export function sortedBy(...keys: string[]): SortedListQuery {
  const sorts = keys.flatMap(key => [key, `-${key}`])
  return listQuery.extend({ sort: optionalParam(z.enum(sorts)) })
}

/** Stored times are in UTC, and are compared as text. */
const time = z.iso
  .datetime({ offset: true, error: 'validation.time' })
  .transform(text => new Date(text).toISOString())

export const changesQuery = z.object({
  /** Only records that changed at this time or later. They then come by id, lowest first. */
  updatedSince: optionalParam(time),
  /** Only records with a higher id, lowest first. Unlike `page`, it skips none if some are deleted. */
  afterId: optionalParam(z.coerce.number().int().min(0)),
})
export type ChangesQuery = z.output<typeof changesQuery>
