import { readProduct } from '#domain/catalog/products'
import { categoriesAbove } from '#domain/catalog/categories'
import { asShown } from '#domain/catalog/shown-prices'
import { isAvailable } from '#shared/catalog/products'
import { rows } from './db'

// The catalogue's rules, written the slow and obvious way, for the index to be compared with.

export function readActiveProducts(db) {
  return rows(db, `select id from products where status = 'active'`).map(({ id }) => {
    const product = readProduct(db, id)
    const categoryNames = categoriesAbove(db, id).map(category => category.name.toLowerCase())
    return { ...product, categoryNames, variants: product.variants.map(asShown) }
  })
}

function hasAny(wanted, values) {
  const lowered = values.map(value => value.toLowerCase())
  return wanted.length === 0 || wanted.some(one => lowered.includes(one.toLowerCase()))
}

function hasOptions(product, variant, wanted) {
  const texts = product.options.map(({ name }, index) => `${name}:${variant.options[index]}`)
  const nameOf = text => text.split(':')[0]
  return wanted.every(text =>
    hasAny(
      wanted.filter(other => nameOf(other) === nameOf(text)),
      texts,
    ),
  )
}

function hasPrice(product, variant, { minPrice, maxPrice }) {
  if (minPrice === undefined && maxPrice === undefined) return true

  const counts = isAvailable(variant) || !product.variants.some(isAvailable)
  const { price } = variant
  return counts && price !== null && price >= (minPrice ?? 0) && price <= (maxPrice ?? Infinity)
}

function matchingVariants(product, query) {
  const isListed = !query.category || product.categoryNames.includes(query.category)
  const isFound = product.name.toLowerCase().includes(query.q)
  const isLabelled = hasAny(query.tag, product.tags) && hasAny(query.vendor, [product.vendor])
  if (!isListed || !isFound || !isLabelled) return []

  return product.variants.filter(
    variant =>
      hasOptions(product, variant, query.option) &&
      hasPrice(product, variant, query) &&
      (!query.inStock || isAvailable(variant)),
  )
}

function cardOf(product, variants) {
  const available = variants.filter(isAvailable)
  const offered = available.length > 0 ? available : variants.filter(({ price }) => price !== null)
  const prices = offered.map(variant => variant.price)
  const price = prices.length > 0 ? Math.min(...prices) : null
  const variant = offered.find(one => one.price === price) ?? variants[0]

  return {
    product,
    id: product.id,
    price,
    compareAt: price === null ? null : variant.compareAt,
    priceVaries: new Set(prices).size > 1,
    available: available.length > 0,
    variantId: variant.id,
  }
}

const DEAREST = Number.MAX_SAFE_INTEGER
const ratingOf = ({ product }) => product.reviewStars / Math.max(1, product.reviewCount)

const ORDERS = {
  newest: (a, b) => b.id - a.id,
  price: (a, b) => (a.price ?? DEAREST) - (b.price ?? DEAREST) || a.id - b.id,
  '-price': (a, b) => (b.price ?? -1) - (a.price ?? -1) || b.id - a.id,
  name: (a, b) =>
    a.product.name.localeCompare(b.product.name, 'en', { numeric: true }) || a.id - b.id,
  rating: (a, b) =>
    ratingOf(b) - ratingOf(a) || b.product.reviewCount - a.product.reviewCount || b.id - a.id,
}

/** Every product that a parsed query finds, in its order. */
export function listPlainly(products, query) {
  const cards = products.flatMap(product => {
    const variants = matchingVariants(product, query)
    return variants.length > 0 ? cardOf(product, variants) : []
  })
  return cards.sort(ORDERS[query.sort])
}

/** How many products the query finds with `text` as the only value of its filter. */
export function countPlainly(products, query, param, text) {
  const isOfOtherOption = other => param === 'option' && other.split(':')[0] !== text.split(':')[0]
  const values = [...query[param].filter(isOfOtherOption), text]
  return listPlainly(products, { ...query, [param]: values }).length
}
