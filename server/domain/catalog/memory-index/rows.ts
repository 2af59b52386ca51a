import type { ProductOption } from '#shared/catalog/products'
import { Bitset, SparseBitset } from './bitset'
import { Labels } from './labels'

export interface ListedVariant {
  id: number
  position: number
  /** What shoppers pay. */
  price: number | null
  /** 1 or 0. */
  isAvailable: number
  /** 1 or 0. */
  hasDetails: number
  options: string[]
}

/** An active product, with what it is filtered and sorted by. */
export interface ListedProduct {
  id: number
  sortName: string
  vendor: string
  tags: string[]
  options: ProductOption[]
  reviewStars: number
  reviewCount: number
  categoryIds: number[]
  variants: ListedVariant[]
}

interface IndexedProduct {
  sortName: string
  rating: number
  reviewCount: number
}

/**
 * Each variant is a row: a place in some arrays, and a bit in some sets. Rows are only ever added.
 * A product that changes gets new ones, and its old ones are no longer current.
 */
export interface CatalogIndex {
  /** The last row of `product_revisions` that it has followed. */
  revision: number
  /** How many rows it had when it was built. */
  builtRows: number

  /** A product's variants are the rows from its first up to, but without, its end. */
  firstRowsById: number[]
  endRowsById: number[]
  productsById: IndexedProduct[]

  variantIds: number[]
  productIds: number[]
  prices: number[]

  current: Bitset
  firstOfProduct: Bitset
  available: Bitset
  /** Those with a picture, a struck-through price or a measure, which only the database holds. */
  withDetails: Bitset
  /** The variants of products of which any can be bought. */
  ofProductInStock: Bitset
  /** A sold-out variant's price counts only while its whole product is sold out, as on its card. */
  priceCounts: Bitset

  categories: Map<number, SparseBitset>
  labels: Labels
}

export const NO_PRICE = Infinity

/** What Shopify calls an option that the merchant has not named. Its values have nothing in common. */
const UNNAMED_OPTION = 'Title'

export function createIndex(): CatalogIndex {
  return {
    revision: 0,
    builtRows: 0,
    firstRowsById: [],
    endRowsById: [],
    productsById: [],
    variantIds: [],
    productIds: [],
    prices: [],
    current: Bitset.empty(),
    firstOfProduct: Bitset.empty(),
    available: Bitset.empty(),
    withDetails: Bitset.empty(),
    ofProductInStock: Bitset.empty(),
    priceCounts: Bitset.empty(),
    categories: new Map(),
    labels: new Labels(),
  }
}

/** A card shows the first variant that matches: the cheapest that can be bought, if any can. */
function inOrderOfOffer(a: ListedVariant, b: ListedVariant) {
  const byPrice = (a.price ?? NO_PRICE) - (b.price ?? NO_PRICE)
  return b.isAvailable - a.isAvailable || byPrice || a.position - b.position
}

function rowsOfCategory({ categories }: CatalogIndex, id: number) {
  if (!categories.has(id)) categories.set(id, new SparseBitset())
  return categories.get(id)!
}

/** The sets that hold every variant of the product. */
function setsOfProduct(index: CatalogIndex, { tags, vendor, categoryIds }: ListedProduct) {
  const labels = tags.map(tag => index.labels.ensure('tag', tag))
  if (vendor) labels.push(index.labels.ensure('vendor', vendor))

  const ofCategories = categoryIds.map(id => rowsOfCategory(index, id))
  return [...ofCategories, ...labels.map(label => label.rows)]
}

function addOptionValues(
  index: CatalogIndex,
  row: number,
  names: ProductOption[],
  values: string[],
) {
  for (const [position, { name }] of names.entries()) {
    if (name !== UNNAMED_OPTION)
      index.labels.ensure('option', values[position]!, name).rows.add(row)
  }
}

export function addProduct(index: CatalogIndex, product: ListedProduct): void {
  const firstRow = index.variantIds.length
  const isInStock = product.variants.some(variant => variant.isAvailable)
  const sets = setsOfProduct(index, product)

  for (const variant of product.variants.toSorted(inOrderOfOffer)) {
    const row = index.variantIds.length
    const isAvailable = Boolean(variant.isAvailable)

    index.variantIds.push(variant.id)
    index.productIds.push(product.id)
    index.prices.push(variant.price ?? NO_PRICE)

    index.current.set(row, true)
    index.firstOfProduct.set(row, row === firstRow)
    index.available.set(row, isAvailable)
    index.withDetails.set(row, Boolean(variant.hasDetails))
    index.ofProductInStock.set(row, isInStock)
    index.priceCounts.set(row, isAvailable || !isInStock)

    for (const set of sets) set.add(row)
    addOptionValues(index, row, product.options, variant.options)
  }

  index.firstRowsById[product.id] = firstRow
  index.endRowsById[product.id] = index.variantIds.length
  index.productsById[product.id] = {
    sortName: product.sortName,
    rating: product.reviewStars / Math.max(product.reviewCount, 1),
    reviewCount: product.reviewCount,
  }
}

export function isListed(index: CatalogIndex, id: number): boolean {
  const firstRow = index.firstRowsById[id]
  return firstRow !== undefined && index.current.has(firstRow)
}

/** Its name and rating stay, for a request that has found it and has yet to sort. */
export function removeProduct(index: CatalogIndex, id: number): void {
  if (!isListed(index, id)) return

  const end = index.endRowsById[id]!
  for (let row = index.firstRowsById[id]!; row < end; row++) index.current.set(row, false)
}

/** For a product that has left the index, these are rows that are no longer current. */
export function rowsOfProducts(index: CatalogIndex, productIds: number[]): Bitset {
  const { firstRowsById, endRowsById } = index
  const rows = Bitset.empty(index.variantIds.length)

  for (const id of productIds) rows.addRange(firstRowsById[id] ?? 0, endRowsById[id] ?? 0)
  return rows
}
