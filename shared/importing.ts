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
  'productType',
  'parent',
] as const

/** What a column of a catalogue file can mean. */
export const FIELDS = [
  ...BASIC_FIELDS,
  ...OPTION_NUMBERS.flatMap(number => [`optionName${number}`, `optionValue${number}`] as const),
]
export type Field = (typeof FIELDS)[number]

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
