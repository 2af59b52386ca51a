import * as z from 'zod'
import { ADJUSTMENT_REASONS, PRODUCT_STATUSES } from '../catalog/products'
import { LIMITS } from '../limits'
import { OPTION_NUMBERS } from '../importing'
import { MEASURE_UNITS } from '../catalog/measures'
import { HUNDRED_PERCENT } from '../pricing/tax'
import {
  amount,
  changesQuery,
  day,
  grams,
  id,
  line,
  optionalParam,
  pictureUrl,
  requiredLine,
  searchListing,
  sortedBy,
  taxClass,
  version,
} from './common'
import { questionsInput } from './questions'

const stock = z.int().min(-LIMITS.stock).max(LIMITS.stock)

export const measureInput = z.object({
  amount: z.int().min(1, 'validation.zero').max(LIMITS.amount),
  unit: z.enum(MEASURE_UNITS),
})

const detail = z.object({ name: requiredLine(255), value: requiredLine(LIMITS.detailLength) })

const picture = z.object({
  url: pictureUrl,
  alt: line(512),
  /**
   * An option's value, such as a colour: the picture is shown only while that is chosen. With '' it is
   * always shown, and without any it follows the variants that use it.
   */
  value: line(255).optional(),
})

const variantFields = z.object({
  id: id.optional(),
  options: z.array(line(255).min(1, 'validation.optionValue')),
  sku: line(255)
    .nullable()
    .transform(sku => sku || null),
  price: amount.nullable(),
  compareAt: amount.nullable(),
  stock: stock.nullable(),
  /** The stock when the form was opened. Only the difference is applied, so sales stay sold. */
  stockSeen: stock.nullable().optional(),
  backorder: z.boolean(),
  imageUrl: pictureUrl.nullable(),
  weight: grams.nullable().optional(),
  barcode: line(50)
    .transform(barcode => barcode || null)
    .nullable()
    .optional(),
  /** What a unit costs the shop, without tax. Reading it takes `dashboard:read`. */
  cost: amount.nullable().optional(),
  measure: measureInput.nullable().optional(),
  /** With null, it is taxed as its product is. */
  taxClass: taxClass.nullable().optional(),
  /** Files from `POST /api/admin/files`. With any, it is a download, and is not shipped. */
  fileIds: z.array(id).max(LIMITS.variantFiles).optional(),
  /** It is shipped although it has files, as a record that comes with its tracks. */
  alsoShipped: z.boolean().optional(),
  /** The day on which backorders are expected to ship. */
  backorderOn: day.nullable().optional(),
  /** Forgets the dates of an imported sale, so that the price stays as it is. */
  dropSale: z.boolean().optional(),
})
type VariantFields = z.output<typeof variantFields>

function isCompareAtAbovePrice({ price, compareAt }: VariantFields): boolean {
  if (compareAt === null) return true
  return price !== null && compareAt > price
}

function isStockPossible({ stock, backorder }: VariantFields): boolean {
  return backorder || stock === null || stock >= 0
}

function areDistinct(values: unknown[]): boolean {
  const texts = values.map(value => JSON.stringify(value))
  return new Set(texts).size === values.length
}

function areVariantsDistinct(variants: VariantFields[]): boolean {
  const combinations = variants.map(variant => variant.options)
  const ids = variants.map(variant => variant.id).filter(id => id !== undefined)
  return areDistinct(combinations) && areDistinct(ids)
}

function hasValueForEachOption(product: {
  optionNames: string[]
  variants: VariantFields[]
}): boolean {
  return product.variants.every(variant => variant.options.length === product.optionNames.length)
}

const variantInput = variantFields
  .refine(isCompareAtAbovePrice, { path: ['compareAt'], error: 'validation.compareAt' })
  .refine(isStockPossible, { path: ['stock'], error: 'validation.negative' })

export const productInput = z
  .object({
    version,
    name: requiredLine(255),
    slug: line(255),
    descriptionHtml: z.string(),
    status: z.enum(PRODUCT_STATUSES),
    featured: z.boolean(),
    vendor: line(255),
    taxClass: taxClass.optional(),
    needsShipping: z.boolean().optional(),
    /** Each unit becomes a card of its price. It is neither taxed nor shipped. */
    giftCard: z.boolean().optional(),
    /** Its buyers cannot ask for a return. They can still withdraw. */
    finalSale: z.boolean().optional(),
    questions: questionsInput.optional(),
    /** It is made to order, and ships so many calendar days later. */
    leadDays: z.int().min(0, 'validation.negative').max(LIMITS.leadDays).nullable().optional(),
    /** It is made for its buyer, who is told that they can neither withdraw nor return it. */
    noWithdrawal: z.boolean().optional(),
    /** It was imported as a download, and cannot be active before a variant has a file. */
    awaitsFile: z.boolean().optional(),
    manufacturer: z.string().trim().max(LIMITS.manufacturerLength).optional(),
    warnings: z.string().trim().max(LIMITS.warningsLength).optional(),
    ...searchListing,
    details: z.array(detail).max(LIMITS.productDetails).optional(),
    tags: z.array(requiredLine(1000)).max(LIMITS.productTags),
    categoryIds: z.array(id).max(LIMITS.productCategories),
    images: z.array(picture).max(LIMITS.productImages),
    /** A page, which the product shows beside its options. */
    sizeChartId: id.nullable().optional(),
    optionNames: z
      .array(requiredLine(255))
      .max(OPTION_NUMBERS.length)
      .refine(areDistinct, 'validation.optionTwice'),
    /** The order of each option's values. Without it, they come as the variants first use them. */
    optionValues: z
      .array(z.array(line(255)).max(LIMITS.variants))
      .max(OPTION_NUMBERS.length)
      .optional(),
    variants: z
      .array(variantInput)
      .min(1)
      .max(LIMITS.variants)
      .refine(areVariantsDistinct, 'validation.variantTwice'),
  })
  .refine(hasValueForEachOption, { path: ['variants'], error: 'validation.optionValue' })
export type ProductInput = z.output<typeof productInput>
export type ProductValues = z.input<typeof productInput>
export type VariantValues = ProductValues['variants'][number]
export const productFlagsInput = z
  .object({ status: z.enum(PRODUCT_STATUSES), featured: z.boolean() })
  .partial()

export const productsQuery = sortedBy('name', 'price', 'status').extend({
  ...changesQuery.shape,
  status: optionalParam(z.enum(PRODUCT_STATUSES)),
  stock: optionalParam(z.enum(['low', 'out'])),
  category: optionalParam(z.coerce.number().int()),
  /** A category, and those inside it. */
  within: optionalParam(z.coerce.number().int()),
})

const priceChange = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('set'), value: amount }),
  z.object({ kind: z.literal('amount'), value: z.int().min(-LIMITS.amount).max(LIMITS.amount) }),
  z.object({
    kind: z.literal('percent'),
    value: z
      .int()
      .min(-HUNDRED_PERCENT, 'validation.percent')
      .max(100 * HUNDRED_PERCENT, 'validation.huge'),
  }),
])

/** What is left out stays as it is. */
export const bulkChange = z
  .object({
    price: priceChange,
    category: z.object({ kind: z.enum(['add', 'move', 'remove']), id }),
    tags: z.object({
      kind: z.enum(['add', 'remove']),
      names: z.array(requiredLine(1000)).min(1).max(LIMITS.productTags),
    }),
    taxClass,
    sizeChartId: id.nullable(),
  })
  .partial()
export type BulkChange = z.output<typeof bulkChange>

export const bulkInput = bulkChange
  .extend({ ids: z.array(id).min(1).max(LIMITS.selection) })
  .refine(input => Object.keys(input).length > 1, 'validation.nothingToChange')
export type BulkInput = z.output<typeof bulkInput>

export const adjustmentInput = z.object({
  variantId: id,
  change: stock.refine(change => change !== 0, 'validation.zero'),
  reason: z.enum(ADJUSTMENT_REASONS),
  note: line().default(''),
})
export type AdjustmentInput = z.output<typeof adjustmentInput>

export const categoryInput = z.object({
  version,
  name: requiredLine(255),
  parentId: id.nullable(),
  description: z.string().trim().max(2000).optional(),
  imageUrl: pictureUrl.nullable().optional(),
  position: z.int().min(0, 'validation.negative').max(1_000_000).nullable().optional(),
  ...searchListing,
})
export type CategoryInput = z.output<typeof categoryInput>

export const categoriesQuery = sortedBy('name', 'position')

export const fileQuery = z.object({ name: requiredLine(255) })
export const uploadQuery = z.object({ name: line(255).default('') })
