import * as z from 'zod'
import { DISCOUNT_KINDS, HUNDRED_PERCENT } from '../pricing'
import {
  amount,
  country,
  day,
  email,
  line,
  optionalParam,
  pictureUrl,
  requiredLine,
  sortedBy,
  version,
} from './common'

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }))
  } catch {
    return false
  }
}

export const currency = z
  .string()
  .toUpperCase()
  .refine(code => Intl.supportedValuesOf('currency').includes(code), 'problem.currency')
export const timeZone = z.string().max(100).refine(isTimeZone, 'problem.timeZone')

export const settingsInput = z.object({
  version,
  name: requiredLine(100),
  tagline: line(),
  email: z.union([z.literal(''), email], 'problem.email'),
  address: z.string().trim().max(1000),
  logoUrl: pictureUrl.nullable(),
  accent: z.string().regex(/^#[\da-f]{6}$/i, 'problem.colour'),
  currency,
  timeZone,
  pricesIncludeTax: z.boolean(),
  taxShipping: z.boolean(),
  offerTransfer: z.boolean(),
  offerCash: z.boolean(),
  paymentInstructions: z.string().trim().max(2000),
  lowStock: z.int().min(0).max(1_000_000),
})
export type SettingsInput = z.output<typeof settingsInput>

export const discountInput = z
  .object({
    version,
    code: requiredLine(50).toUpperCase(),
    kind: z.enum(DISCOUNT_KINDS),
    value: amount,
    minimum: amount.nullable(),
    startsOn: day.nullable(),
    endsOn: day.nullable(),
    maxUses: z.int().min(1).nullable(),
  })
  .refine(({ kind, value }) => kind !== 'percent' || value <= HUNDRED_PERCENT, {
    path: ['value'],
    error: 'problem.percent',
  })
  .refine(({ kind, value }) => kind === 'shipping' || value > 0, {
    path: ['value'],
    error: 'problem.zero',
  })
  .refine(({ startsOn, endsOn }) => !startsOn || !endsOn || startsOn <= endsOn, {
    path: ['endsOn'],
    error: 'problem.endsEarly',
  })
export type DiscountInput = z.output<typeof discountInput>

export const discountsQuery = sortedBy('code', 'uses', 'endsOn').extend({
  kind: optionalParam(z.enum(DISCOUNT_KINDS)),
})

export const shippingInput = z.object({
  version,
  name: requiredLine(100),
  countries: z.array(country).max(300),
  price: amount,
  freeAbove: amount.nullable(),
})
export type ShippingInput = z.output<typeof shippingInput>

export const shippingQuery = sortedBy('name', 'price')

export const taxInput = z.object({
  version,
  country,
  region: line(),
  rate: amount.max(HUNDRED_PERCENT, 'problem.percent'),
})
export type TaxInput = z.output<typeof taxInput>

export const taxesQuery = sortedBy('country', 'rate')

export const pageInput = z.object({ version, title: requiredLine(), bodyHtml: z.string() })
export type PageInput = z.output<typeof pageInput>

export const pagesQuery = sortedBy('title')
