import { gt, sql } from 'drizzle-orm'
import type { Db } from '#db/client'
import { products } from '#db/schema'
import { currencyDigits, toDecimal } from '#shared/money'
import { readProduct } from '../catalog/products'
import { lineage } from '../catalog/shelves'
import { csvFile } from '#platform/csv'
import { readSettings } from '../settings/settings'

const PRODUCT = ['Title', 'Body (HTML)', 'Vendor', 'Type', 'Tags', 'Published']
const VARIANT = [
  'Variant SKU',
  'Variant Inventory Tracker',
  'Variant Inventory Qty',
  'Variant Inventory Policy',
  'Variant Price',
  'Variant Compare At Price',
  'Variant Image',
]
const IMAGE = ['Image Src', 'Image Position', 'Image Alt Text']
// Shopify has no columns for nested categories or for featuring.
const TRAILING = ['Status', 'Pinecart Categories', 'Pinecart Featured']

const escape = (text: string) => text.replace(/[\\,>]/g, '\\$&')
const flag = (value: boolean) => (value ? 'TRUE' : 'FALSE')

/** Excel would drop leading zeros, round long numbers and swallow an apostrophe. Like Shopify, this adds one to stop it. */
const keepSku = (sku: string | null) =>
  sku && /^(?:0\d*$|\d{12,}$|\d+e\d+$|'(?!'*[=+\-@]))/i.test(sku) ? `'${sku}` : sku

/** The whole catalogue as a Shopify product CSV. `origin` makes the addresses of the shop's own pictures whole. */
export function exportCatalog(db: Db, origin: string) {
  const digits = currencyDigits(readSettings(db).currency)
  const most = db
    .select({ options: sql<number | null>`max(json_array_length(${products.options}))` })
    .from(products)
    .get()!.options
  const slots = Array.from({ length: Math.max(3, most ?? 0) }, (_, index) => index)
  const money = (amount: number | null) => (amount === null ? null : toDecimal(amount, digits))
  const link = (url: string | null) => (url?.startsWith('/') ? origin + url : url)
  const blank = (columns: string[]) => columns.map(() => null)

  function rowsOf(id: number) {
    const product = readProduct(db, id)
    const { name, descriptionHtml, vendor, tags, status, featured, variants, images } = product
    const paths = product.categoryIds.map(categoryId =>
      lineage(db, categoryId).map(category => category.name),
    )
    const names = product.options.length ? product.options.map(option => option.name) : ['Title']

    return Array.from({ length: Math.max(variants.length, images.length) }, (_, index) => {
      const [variant, image] = [variants[index], images[index]]
      const values = variant && !variant.options.length ? ['Default Title'] : variant?.options
      return [
        product.slug,
        ...(index
          ? blank(PRODUCT)
          : [
              name,
              descriptionHtml,
              vendor,
              paths[0]?.at(-1) ?? null,
              tags.map(escape).join(', '),
              flag(status === 'active'),
            ]),
        ...slots.flatMap(slot => [index ? null : (names[slot] ?? null), values?.[slot] ?? null]),
        ...(variant
          ? [
              keepSku(variant.sku),
              variant.stock === null ? null : 'shopify',
              variant.stock,
              variant.backorder ? 'continue' : 'deny',
              money(variant.price),
              money(variant.compareAt),
              link(variant.imageUrl),
            ]
          : blank(VARIANT)),
        ...(image ? [link(image.url), index + 1, image.alt] : blank(IMAGE)),
        ...(index
          ? blank(TRAILING)
          : [status, paths.map(path => path.map(escape).join(' > ')).join(', '), flag(featured)]),
      ]
    })
  }

  const header = [
    'Handle',
    ...PRODUCT,
    ...slots.flatMap(slot => [`Option${slot + 1} Name`, `Option${slot + 1} Value`]),
    ...VARIANT,
    ...IMAGE,
    ...TRAILING,
  ]
  return csvFile(header, afterId => {
    const batch = db
      .select({ id: products.id })
      .from(products)
      .where(gt(products.id, afterId))
      .orderBy(products.id)
      .limit(50)
      .all()
    return { rows: batch.flatMap(({ id }) => rowsOf(id)), lastId: batch.at(-1)?.id }
  })
}
