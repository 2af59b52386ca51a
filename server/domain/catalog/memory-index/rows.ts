import type { ProductOption } from '#shared/catalog/products'
import { Column, ListColumn } from './columns'
import { Labels } from './labels'

export interface ListedVariant {
  id: number
  position: number
  /** What shoppers pay. */
  price: number | null
  /** 1 or 0. */
  isAvailable: number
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

export type CatalogIndex = ReturnType<typeof createIndex>

export const NO_PRICE = Infinity

/** What Shopify calls an option that the merchant has not named. Its values have nothing in common. */
const UNNAMED_OPTION = 'Title'

/**
 * Rows are only ever added. A product that changes gets new ones and its old row is marked, so
 * work that pauses can go on with the rows that it has.
 */
export function createIndex() {
  return {
    /** The last row of `product_revisions` that it has followed. */
    revision: 0,
    labels: new Labels(),
    products: {
      id: new Column(),
      isCurrent: new Column(),
      inStock: new Column(),
      /** Its variants are the rows from the first up to, but without, the end. */
      firstVariant: new Column(),
      endOfVariants: new Column(),
      labels: new ListColumn(),
      sortName: new Array<string>(),
      rating: new Array<number>(),
      reviewCount: new Column(),
    },
    variants: {
      id: new Column(),
      productRow: new Column(),
      price: new Array<number>(),
      isAvailable: new Column(),
      labels: new ListColumn(),
    },
    rowsByCategory: new Map<number, Column>(),
    /** Each product's current row, at the place of its id. */
    rowsById: new Array<number | undefined>(),
    outdatedVariants: 0,
  }
}

function labelsOfProduct(labels: Labels, { vendor, tags }: ListedProduct) {
  const ofTags = tags.map(tag => labels.add('tag', tag))
  return vendor ? [labels.add('vendor', vendor), ...ofTags] : ofTags
}

function labelsOfVariant(labels: Labels, options: ProductOption[], variant: ListedVariant) {
  return options.flatMap(({ name }, position) => {
    return name === UNNAMED_OPTION ? [] : labels.add('option', variant.options[position]!, name)
  })
}

/** A card shows the first variant that matches: the cheapest that can be bought, if any can. */
function inOrderOfOffer(a: ListedVariant, b: ListedVariant) {
  const byPrice = (a.price ?? NO_PRICE) - (b.price ?? NO_PRICE)
  return b.isAvailable - a.isAvailable || byPrice || a.position - b.position
}

function addVariants(index: CatalogIndex, product: ListedProduct, productRow: number) {
  const { variants, labels } = index

  for (const variant of product.variants.toSorted(inOrderOfOffer)) {
    variants.id.push(variant.id)
    variants.productRow.push(productRow)
    variants.price.push(variant.price ?? NO_PRICE)
    variants.isAvailable.push(variant.isAvailable)
    variants.labels.push(labelsOfVariant(labels, product.options, variant))
  }
}

function addToCategory(index: CatalogIndex, categoryId: number, row: number) {
  const rows = index.rowsByCategory.get(categoryId) ?? new Column()
  rows.push(row)
  index.rowsByCategory.set(categoryId, rows)
}

export function addProduct(index: CatalogIndex, product: ListedProduct): void {
  const { products, variants, labels } = index
  const row = products.id.length

  products.id.push(product.id)
  products.isCurrent.push(1)
  products.inStock.push(Number(product.variants.some(variant => variant.isAvailable)))
  products.labels.push(labelsOfProduct(labels, product))
  products.sortName.push(product.sortName)
  products.rating.push(product.reviewStars / Math.max(product.reviewCount, 1))
  products.reviewCount.push(product.reviewCount)

  products.firstVariant.push(variants.id.length)
  addVariants(index, product, row)
  products.endOfVariants.push(variants.id.length)

  for (const categoryId of product.categoryIds) addToCategory(index, categoryId, row)
  index.rowsById[product.id] = row
}

export function removeProduct(index: CatalogIndex, id: number): void {
  const { products, rowsById } = index
  const row = rowsById[id]
  if (row === undefined) return

  products.isCurrent.set(row, 0)
  rowsById[id] = undefined
  index.outdatedVariants += products.endOfVariants.at(row) - products.firstVariant.at(row)
}

/** It may hold rows that are no longer current. */
export function rowsOfCategory(index: CatalogIndex, categoryId: number): Int32Array {
  return index.rowsByCategory.get(categoryId)?.all() ?? new Int32Array()
}

/** The rows of those products that shoppers can see, in the order given. */
export function rowsOfProducts(index: CatalogIndex, productIds: number[]): Int32Array {
  const rows = new Int32Array(productIds.length)
  let length = 0

  for (const id of productIds) {
    const row = index.rowsById[id]
    if (row === undefined) continue
    rows[length] = row
    length++
  }
  return rows.subarray(0, length)
}
