import { LIMITS } from './limits'

export const PRODUCT_STATUSES = ['draft', 'active', 'archived'] as const
export const PRODUCT_SORTS = ['newest', 'price', '-price', 'name'] as const
export const ADJUSTMENT_REASONS = ['received', 'returned', 'counted', 'damaged'] as const
export const STOCK_REASONS = [
  'initial',
  'sale',
  'cancelled',
  'edited',
  'imported',
  ...ADJUSTMENT_REASONS,
] as const

export interface Picture {
  url: string
  alt: string
}
export interface ProductOption {
  name: string
  values: string[]
}

/** How many units can be sold right now; null when there is no limit. */
export function unitsLeft(variant: { stock: number | null; backorder: boolean }) {
  return variant.backorder ? null : variant.stock
}

/** The most of a variant that one cart may hold. */
export const mostPerCart = (variant: { stock: number | null; backorder: boolean }) =>
  Math.min(unitsLeft(variant) ?? Infinity, LIMITS.quantity)

export function isAvailable(variant: {
  price: number | null
  stock: number | null
  backorder: boolean
}) {
  return variant.price !== null && (unitsLeft(variant) ?? 1) > 0
}

export const variantTitle = (options: string[]) => options.join(' / ')

export const fullName = (name: string, title: string) => (title ? `${name} (${title})` : name)

export const productPath = (slug: string) => `/products/${encodeURIComponent(slug)}`

/** Every way to pick one value of each option, in the options' order. */
export function combinations(options: ProductOption[]) {
  return options.reduce<string[][]>(
    (rows, option) => rows.flatMap(row => option.values.map(value => [...row, value])),
    [[]],
  )
}

/** A product's options follow from its variants: each lists its values in the order that they first appear. */
export function optionsOf(names: string[], variants: { options: string[] }[]): ProductOption[] {
  return names.map((name, index) => ({
    name,
    values: [...new Set(variants.map(variant => variant.options[index]!))],
  }))
}
