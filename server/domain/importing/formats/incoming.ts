import type { ProductDraft } from '../../catalog/products'
import type { VariantDraft } from '../../catalog/variants'

type ProductFields = Pick<
  ProductDraft,
  | 'name'
  | 'status'
  | 'featured'
  | 'vendor'
  | 'tags'
  | 'images'
  | 'descriptionHtml'
  | 'taxClass'
  | 'needsShipping'
  | 'giftCard'
  | 'finalSale'
  | 'questions'
  | 'leadDays'
  | 'noWithdrawal'
  | 'searchTitle'
  | 'searchDescription'
  | 'details'
  | 'manufacturer'
  | 'warnings'
>

/** A product as a file describes it. What is undefined, the file does not speak of. */
export interface IncomingProduct extends Partial<ProductFields> {
  row: number
  handle?: string
  /** Its id where it came from, after the kind of source: "woo:12", "sheet:12" or "sku:APRON". */
  sourceId?: string
  /** Each is a path of names, outermost first. */
  categories?: string[][]
  /** An empty name is one that the file does not give. */
  optionNames?: string[]
  variants: IncomingVariant[]
  /** From a file that says whether there is tax, but not of which class. */
  taxable?: boolean
  /** Only some variants are shipped. The shop would charge shipping for all. */
  hasMixedShipping?: boolean
  isDownload?: boolean
  /** The file cannot tell each variant's price or stock. What the merchant has set since stays. */
  isIncomplete?: boolean
}

export interface IncomingVariant extends Partial<Omit<VariantDraft, 'id'>> {
  row: number
  options: string[]
  /** In place of `price`, from a file that has a regular price and a sale price. */
  regularPrice?: number | null
  salePrice?: number | null
  /** From a file that says whether it is in stock, but has no column for how many. */
  available?: boolean
  /** From a file that says whether this variant bears tax, but not of which class. */
  taxable?: boolean
  /** From the shop's own export: the stock as it was exported. */
  exportMark?: string
}

export type IncomingPrices = Pick<
  IncomingVariant,
  'price' | 'compareAt' | 'regularPrice' | 'salePrice' | 'sale'
>

export type IncomingStock = Pick<IncomingVariant, 'stock' | 'available' | 'backorder'>
