import { LIMITS } from '../limits'

export const PRODUCT_STATUSES = ['draft', 'active', 'archived'] as const
export const PRODUCT_SORTS = ['newest', 'price', '-price', 'name', 'rating'] as const
export const ADJUSTMENT_REASONS = ['received', 'returned', 'counted', 'damaged'] as const
export const STOCK_REASONS = [
  'initial',
  'sale',
  'cancelled',
  'edited',
  'imported',
  'exchange',
  ...ADJUSTMENT_REASONS,
] as const

export interface Picture {
  url: string
  alt: string
  /**
   * An option's value, such as a colour: the picture is shown only while that is chosen. With '' it is
   * always shown, and without any it follows the variants that use it.
   */
  value?: string
}

/** A fact about a product that is no choice, such as its material. */
export interface Detail {
  name: string
  value: string
}

export interface ProductOption {
  name: string
  values: string[]
}

interface VariantStock {
  /** Null when stock is not counted. */
  stock: number | null
  backorder: boolean
}

/** How many units can be sold right now; null when there is no limit. */
export function unitsLeft(variant: VariantStock): number | null {
  return variant.backorder ? null : variant.stock
}

/** The most of a variant that one cart may hold. */
export function maxQuantityOf(variant: VariantStock): number {
  return Math.min(unitsLeft(variant) ?? Infinity, LIMITS.quantity)
}

export function isAvailable(variant: VariantStock & { price: number | null }): boolean {
  if (variant.price === null) return false
  const units = unitsLeft(variant)
  return units === null || units > 0
}

/** Whether it can be ordered, though there is none on the shelf. */
export function isOnBackorder({ stock, backorder }: VariantStock): boolean {
  return backorder && stock !== null && stock <= 0
}

/** A variant's option values as one text, such as "Large / Rust". */
export function variantTitle(options: string[]): string {
  return options.join(' / ')
}

/** A product's name with its variant's title, if it has one. */
export function fullName(name: string, title: string): string {
  return title ? `${name} (${title})` : name
}

/** With a variant, the page opens on that one. */
export function productPath(slug: string, variantId?: number | null): string {
  const path = `/products/${encodeURIComponent(slug)}`
  return variantId ? `${path}?variant=${variantId}` : path
}

/** The catalogue, narrowed to one category. */
export function categoryPath(slug: string): string {
  return `/products?category=${encodeURIComponent(slug)}`
}

export function pagePath(slug: string): string {
  return `/pages/${encodeURIComponent(slug)}`
}

/** Every way to pick one value of each option, in the options' order. */
export function combinations(options: ProductOption[]): string[][] {
  let rows: string[][] = [[]]
  for (const option of options) {
    rows = rows.flatMap(row => option.values.map(value => [...row, value]))
  }
  return rows
}

/**
 * A product's options follow from its variants. The values of each come as `orders` has them, and
 * then in the order of their first use.
 */
export function optionsOf(
  names: string[],
  variants: { options: string[] }[],
  orders: string[][] = [],
): ProductOption[] {
  return names.map((name, index) => {
    const used = new Set(variants.map(variant => variant.options[index]!))
    const ordered = orders[index]?.filter(value => used.has(value)) ?? []
    return { name, values: [...new Set([...ordered, ...used])] }
  })
}
