/** How many options a file may give a product. */
export const OPTION_NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] as const

const BASIC_FIELDS = [
  'name',
  'handle',
  'id',
  'sku',
  'price',
  'compareAt',
  'salePrice',
  'onSale',
  'saleFrom',
  'saleTo',
  'stock',
  'tracker',
  'inStock',
  'backorder',
  'description',
  'shortDescription',
  'vendor',
  'category',
  'categories',
  'tags',
  'published',
  'status',
  'visibility',
  'featured',
  'images',
  'imageAlt',
  'imagePosition',
  'variantImage',
  'weight',
  'barcode',
  'cost',
  'taxClass',
  'taxable',
  'needsShipping',
  'searchTitle',
  'searchDescription',
  'productType',
  'parent',
] as const

/** What a merchant can say that a column of products means. */
export const FIELDS = [
  ...BASIC_FIELDS,
  ...OPTION_NUMBERS.flatMap(number => [`optionName${number}`, `optionValue${number}`] as const),
]
export type CommonField = (typeof FIELDS)[number]

/** A column's meaning: a common one, or one that only its own format knows, such as "own:surcharge". */
export type Field = CommonField | `own:${string}`

/** What files can hold, in the order in which they are imported: each may refer to those before it. */
export const FILE_KINDS = [
  'taxes',
  'products',
  'inventory',
  'customers',
  'orders',
  'giftCards',
  'reviews',
  'redirects',
] as const
export type FileKind = (typeof FILE_KINDS)[number]

export const FILE_WEIGHT_UNITS = ['g', 'kg', 'oz', 'lb'] as const

/** A count is what is on the shelf, with the units that are ordered. Or the figure is what can be sold. */
export const STOCK_MEANINGS = ['count', 'available'] as const
export type StockMeaning = (typeof STOCK_MEANINGS)[number]

export interface ActionCounts {
  created: number
  updated: number
  unchanged: number
  skipped: number
}

/** All issues of one kind, by the first few. */
export interface IssueGroup {
  level: 'error' | 'warning'
  count: number
  text: string
  /** The columns that are not imported, if that is what it is about. */
  columns: string[]
  /** Where each of the first few is, as in "Row 2, column “Cost”". */
  places: string[]
}

/** What an import has done. */
export interface ImportOutcome extends ActionCounts {
  format: string
  kind: FileKind
  drafts: number
  groups: IssueGroup[]
}

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'macintosh',
  'cp850',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
] as const
export const DECIMAL_MARKS = ['point', 'comma'] as const
