import type { Picture, ProductOption } from '#shared/catalog/products'

export interface DemoCategory {
  name: string
  parent?: string
}

export interface DemoProduct {
  name: string
  descriptionHtml: string
  vendor: string
  tags: string[]
  category: string
  featured: boolean
  options: ProductOption[]
  images: Picture[]
  variants: DemoVariant[]
}

export interface DemoVariant {
  options: string[]
  sku: string
  /** US cents. */
  price: number
  compareAt: number | null
  stock: number | null
  imageUrl: string | null
}

/** The short form in which the demo's products are written. */
export interface ProductSpec {
  name: string
  vendor: string
  category: string
  tags: string[]
  featured?: boolean
  dollars: number
  /** How far the regular price is above the sale price, in dollars. */
  saving?: number
  /** Each has its picture in public/demo. A single colour does not become an option. */
  colours: string[]
  colourLabel?: 'Finish'
  /** Dollars added to the price for each size. */
  sizes?: Record<string, number>
  /**
   * Keyed by the variant's option values joined with " / ", which is empty for a product without
   * options.
   */
  stock?: Record<string, number>
  intro: string
  material: string
  size: string
  care: string
}
