import * as z from 'zod'
import { isBic, isIban } from '../orders/bank'
import { WEIGHT_UNITS } from '../catalog/measures'
import { PRICES_ABROAD } from '../pricing/totals'
import {
  amount,
  color,
  country,
  day,
  emailOrEmpty,
  line,
  pictureUrl,
  requiredLine,
  searchListing,
  sortedBy,
  version,
} from './common'
import { PAGE_KINDS } from '../content/page-kinds'
import { lookInput } from './look'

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
  .refine(code => Intl.supportedValuesOf('currency').includes(code), 'validation.currency')
export const timeZone = z.string().max(100).refine(isTimeZone, 'validation.timeZone')

const bankCode = z
  .string()
  .toUpperCase()
  .overwrite(code => code.replace(/\s/g, ''))
const iban = bankCode.refine(code => code === '' || isIban(code), 'validation.iban')
const bic = bankCode.refine(code => code === '' || isBic(code), 'validation.bic')

/** After a digit, nobody could tell where the number starts. */
const numberPrefix = line(20).regex(/(?<!\d)$/, 'validation.prefix')
const firstNumber = z.int().min(1).max(1_000_000_000_000)

export const settingsInput = z.object({
  version,
  name: requiredLine(100),
  tagline: line(),
  email: emailOrEmpty,
  address: z.string().trim().max(1000),
  logoUrl: pictureUrl.nullable(),
  accent: color,
  currency,
  timeZone,
  pricesIncludeTax: z.boolean(),
  taxShipping: z.boolean(),
  offerTransfer: z.boolean(),
  offerCash: z.boolean(),
  paymentInstructions: z.string().trim().max(2000),
  lowStock: z.int().min(0).max(1_000_000),

  // A save that leaves one of these out keeps its value.
  vatNumber: line(30).optional(),
  taxNumber: line(50).optional(),
  logoHasName: z.boolean().optional(),
  faviconUrl: pictureUrl.nullable().optional(),
  /** Fonts, colours and shapes. With null, the shop has the standard look. */
  look: lookInput.nullable().optional(),
  country: z.union([z.literal(''), country], 'validation.country').optional(),
  region: line(100).optional(),
  postalCode: line(20).optional(),
  pricesAbroad: z.enum(PRICES_ABROAD).optional(),
  exemptBusinesses: z.boolean().optional(),
  weightUnit: z.enum(WEIGHT_UNITS).optional(),
  consumerRules: z.boolean().optional(),
  guaranteeNoticeUrl: pictureUrl.nullable().optional(),
  bankHolder: line(70).optional(),
  bankIban: iban.optional(),
  bankBic: bic.optional(),
  invoicePrefix: numberPrefix.optional(),
  invoiceStart: firstNumber.optional(),
  creditNotePrefix: numberPrefix.optional(),
  creditNoteStart: firstNumber.optional(),
  cancelUnpaidDays: z.int().min(0, 'validation.negative').max(365).optional(),
  returnDays: z.int().min(0, 'validation.negative').max(3650).optional(),
  returnInstructions: z.string().trim().max(2000).optional(),
  returnFee: amount.optional(),
  /** The shop can be browsed, and takes no orders from shoppers. */
  paused: z.boolean().optional(),
  /** The pause ends by itself when this day begins. */
  reopensOn: day.nullable().optional(),
  pauseNote: line(300).optional(),
  /** So many days after shipping, a mail asks for a review. With 0, none does. */
  reviewMailDays: z.int().min(0, 'validation.negative').max(365).optional(),
  /** Each product's page links to the contact form. */
  contactOnProducts: z.boolean().optional(),
  /** The footer and the checkout offer the newsletter, if the shop can send mail. */
  offersNewsletter: z.boolean().optional(),
  untaxedNote: z.string().trim().max(500).optional(),
})
export type SettingsInput = z.output<typeof settingsInput>

export const pageInput = z.object({
  version,
  title: requiredLine(),
  bodyHtml: z.string(),
  /** Which of the legal pages it is, if any. */
  kind: z.enum(PAGE_KINDS).nullable().optional(),
  /** Products can show it, and neither the footer nor the checkout links it. */
  isSizeChart: z.boolean().optional(),
  ...searchListing,
})
export type PageInput = z.output<typeof pageInput>

export const pagesQuery = sortedBy('title')
