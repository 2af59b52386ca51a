import { and, eq, gt, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { listings } from '#db/schema'
import { escapeHtml, htmlToText } from '#platform/html'
import { createPacer, startOfDay } from '#platform/time'
import {
  fullName,
  isAvailable,
  isOnBackorder,
  productPath,
  variantTitle,
} from '#shared/catalog/products'
import { measureToText } from '#shared/catalog/measures'
import { currencyDigits, toDecimal } from '#shared/pricing/money'
import { attributesOf, toGtin } from '#shared/catalog/product-data'
import { taxClassOf } from '#shared/pricing/tax'
import { beginningOf } from '#shared/texts/text'
import { absoluteUrl } from '#shared/content/urls'
import { WHOLE_CATALOG } from '../catalog/browsing/listings'
import { findProduct, variantsOf, type Product, type Variant } from '../catalog/queries'
import { asShown } from '../catalog/shown-prices'
import { categoryTrailOf } from '../catalog/browsing/storefront'
import { createWithVat, type WithVat } from '../pricing/price-with-vat'
import { readSettings } from '../settings/settings'

/** By element name. One without a value is left out, and one with a list is repeated. */
type Fields = Record<string, string | string[] | null | undefined>

interface Shop {
  origin: string
  currency: string
  withVat: WithVat
  timeZone: string
  paused: boolean
}

// Google's limits.
const TITLE_LENGTH = 150
const DESCRIPTION_LENGTH = 5000
const BRAND_LENGTH = 70
const PRODUCT_TYPE_LENGTH = 750
const ATTRIBUTE_LENGTH = 100
const FURTHER_PICTURES = 10

// eslint-disable-next-line no-control-regex -- XML cannot hold these, not even escaped
const NOT_IN_XML = /[\u0000-\u0008\u000B\u000C\u000E-\u001F\uFFFE\uFFFF]/g

const selectNextId = prepared(db =>
  db
    .select({ id: listings.productId })
    .from(listings)
    .where(
      and(eq(listings.categoryId, WHOLE_CATALOG), gt(listings.productId, placeholder('after'))),
    )
    .orderBy(listings.productId),
)

function toElements(fields: Fields) {
  let xml = ''
  for (const [name, value] of Object.entries(fields)) {
    const texts = [value ?? []].flat().filter(text => text !== '')
    for (const text of texts)
      xml += `<${name}>${escapeHtml(text.replace(NOT_IN_XML, ''))}</${name}>`
  }
  return xml
}

function toPrice(amount: number, { currency }: Shop) {
  return `${toDecimal(amount, currencyDigits(currency))} ${currency}`
}

/** What all of a product's items say. */
function productFields(db: Db, product: Product): Fields {
  const description = htmlToText(product.descriptionHtml) || product.name
  const categoryNames = categoryTrailOf(db, product.id).map(category => category.name)

  return {
    description: beginningOf(description, DESCRIPTION_LENGTH),
    'g:condition': 'new',
    'g:brand': beginningOf(product.vendor, BRAND_LENGTH),
    'g:product_type': beginningOf(categoryNames.join(' > '), PRODUCT_TYPE_LENGTH),
    'g:item_group_id': product.options.length > 0 ? `p${product.id}` : null,
  }
}

function pictureFields(product: Product, variant: Variant, shop: Shop): Fields {
  const urls = new Set([variant.imageUrl ?? [], product.images.map(image => image.url)].flat())
  const [first, ...further] = [...urls]
    .slice(0, 1 + FURTHER_PICTURES)
    .map(url => absoluteUrl(url, shop.origin))
  return { 'g:image_link': first, 'g:additional_image_link': further }
}

function titleOf({ name }: Product, variant: Variant) {
  const title = variantTitle(variant.options)
  return title === name ? name : fullName(name, title)
}

/** Google takes `backorder` only with a date. */
function availabilityFields(variant: Variant, { paused, timeZone }: Shop): Fields {
  if (paused || !isAvailable(variant)) return { 'g:availability': 'out_of_stock' }
  if (!isOnBackorder(variant)) return { 'g:availability': 'in_stock' }
  if (!variant.backorderOn) return { 'g:availability': 'out_of_stock' }

  const date = startOfDay(timeZone, variant.backorderOn).replace('.000Z', 'Z')
  return { 'g:availability': 'backorder', 'g:availability_date': date }
}

function attributeFields(product: Product, variant: Variant): Fields {
  const fields: Fields = {}
  for (const [name, value] of Object.entries(attributesOf(product.options, variant.options))) {
    fields[`g:${name}`] = beginningOf(value, ATTRIBUTE_LENGTH)
  }
  return fields
}

function priceFields(price: number, compareAt: number | null, shop: Shop): Fields {
  if (compareAt === null || compareAt <= price) return { 'g:price': toPrice(price, shop) }
  return { 'g:price': toPrice(compareAt, shop), 'g:sale_price': toPrice(price, shop) }
}

function variantFields(product: Product, variant: Variant, shop: Shop): Fields {
  const { weight, measure } = variant

  return {
    // A SKU may be missing, or shared.
    'g:id': String(variant.id),
    title: beginningOf(titleOf(product, variant), TITLE_LENGTH),
    link: shop.origin + productPath(product.slug, variant.id),
    ...availabilityFields(variant, shop),
    // Without one, `identifier_exists` is left out: its `no` would say that the maker gave none.
    'g:gtin': toGtin(variant.barcode),
    'g:shipping_weight': weight ? `${weight} g` : null,
    'g:unit_pricing_measure': measure && measureToText(measure),
    ...attributeFields(product, variant),
    ...pictureFields(product, variant, shop),
  }
}

function itemsOf(db: Db, product: Product, shop: Shop) {
  const sharedElements = toElements(productFields(db, product))
  const { withVat } = shop
  let xml = ''

  for (const variant of variantsOf(db, product.id).map(asShown)) {
    // Google refuses a price of nothing.
    if (!variant.price) continue

    const taxClass = taxClassOf(variant, product)
    const compareAt = variant.compareAt === null ? null : withVat(variant.compareAt, taxClass)
    const prices = priceFields(withVat(variant.price, taxClass), compareAt, shop)
    const ownElements = toElements({ ...variantFields(product, variant, shop), ...prices })
    xml += `<item>${ownElements}${sharedElements}</item>\n`
  }
  return xml
}

/** A Google Merchant feed, a product at a time: an item for each variant that has a price. */
export async function* writeGoogleFeed(db: Db, origin: string): AsyncGenerator<string> {
  const { name, tagline, currency, timeZone, paused } = readSettings(db)
  const shop = { origin, currency, timeZone, paused, withVat: createWithVat(db) }
  const pause = createPacer()

  yield '<?xml version="1.0" encoding="UTF-8"?>\n'
  yield '<rss version="2.0" xmlns:g="http://base.google.com/ns/1.0"><channel>\n'
  yield toElements({ title: name, link: origin, description: tagline || name })

  let next = selectNextId(db).get({ after: 0 })
  while (next) {
    const product = findProduct(db, next.id)
    if (product) yield itemsOf(db, product, shop)

    await pause()
    next = selectNextId(db).get({ after: next.id })
  }
  yield '</channel></rss>\n'
}
