import {
  and,
  count,
  countDistinct,
  eq,
  inArray,
  lte,
  placeholder,
  sql,
  type SQL,
} from 'drizzle-orm'
import type * as z from 'zod'
import { prepared, type Db } from '#db/client'
import { productCategories, products, variants } from '#db/schema'
import { productSearch } from '#db/schema/search'
import { changesFilter, changesSort, latestChangeOf, updatedAtOf } from '#platform/changes'
import { contains, equalsIfGiven, listPage, listPageInSteps } from '#platform/lists'
import type { productsQuery } from '#shared/schemas/products'
import { describeFiles } from '../../downloads/files'
import { readSettings } from '../../settings/settings'
import { describeCategoryPath, isWithin } from '../categories'
import { readProduct } from '../products'
import type { Product, Variant } from '../queries'
import { matchesSearch } from '../search/full-text'
import { toSearchExpression } from '../search/terms'

// The catalogue as staff read it: drafts included, and stock in numbers.

type ProductsQuery = z.output<typeof productsQuery>

export function searchFilter(db: Db, text: string): SQL | undefined {
  const expression = toSearchExpression(text)
  if (!expression) return contains([products.name], text)

  const matchingIds = db
    .select({ id: productSearch.rowid })
    .from(productSearch)
    .where(matchesSearch(expression))
  return inArray(products.id, matchingIds)
}

function stockFilter(db: Db, level: ProductsQuery['stock']) {
  if (!level) return undefined

  const threshold = level === 'low' ? readSettings(db).lowStock : 0
  const matchingIds = db
    .select({ id: variants.productId })
    .from(variants)
    .where(lte(variants.stock, threshold))
  return inArray(products.id, matchingIds)
}

function categoryFilter(db: Db, isInCategory?: SQL) {
  if (!isInCategory) return undefined

  const matchingIds = db
    .select({ id: productCategories.productId })
    .from(productCategories)
    .where(isInCategory)
  return inArray(products.id, matchingIds)
}

/** `stock` is null when no variant's is counted. */
const selectVariantTotals = prepared(db =>
  db
    .select({
      variants: count(),
      prices: countDistinct(variants.price),
      stock: sql<number | null>`sum(${variants.stock})`,
    })
    .from(variants)
    .where(eq(variants.productId, placeholder('productId'))),
)

function describeProductRow(db: Db, product: Product) {
  const totals = selectVariantTotals(db).get({ productId: product.id })!

  return {
    id: product.id,
    slug: product.slug,
    name: product.name,
    status: product.status,
    featured: product.featured,
    price: product.price,
    priceVaries: totals.prices > 1,
    imageUrl: product.images[0]?.url ?? null,
    variants: totals.variants,
    stock: totals.stock,
    updatedAt: updatedAtOf(db, 'product', product.id),
  }
}

export async function listProducts(db: Db, query: ProductsQuery) {
  const where = and(
    searchFilter(db, query.q),
    equalsIfGiven(products.status, query.status),
    stockFilter(db, query.stock),
    categoryFilter(
      db,
      query.category ? eq(productCategories.categoryId, query.category) : undefined,
    ),
    categoryFilter(db, query.within ? isWithin(query.within) : undefined),
    changesFilter(db, 'product', products, query),
  )

  const asOf = latestChangeOf(db, 'product')
  const readPage = query.updatedSince ? listPageInSteps : listPage
  const list = await readPage(db, products, query, {
    where,
    sortBy: { name: products.sortName, price: products.price, status: products.status },
    defaultSort: changesSort(query),
    toItem: product => describeProductRow(db, product),
  })
  return { ...list, asOf }
}

function describeVariantValues(variant: Variant, showsCost: boolean) {
  return {
    id: variant.id,
    options: variant.options,
    sku: variant.sku,
    price: variant.price,
    compareAt: variant.compareAt,
    stock: variant.stock,
    stockSeen: variant.stock,
    backorder: variant.backorder,
    imageUrl: variant.imageUrl,
    weight: variant.weight,
    barcode: variant.barcode,
    cost: showsCost ? variant.cost : undefined,
    measure: variant.measure,
    taxClass: variant.taxClass,
    fileIds: variant.fileIds,
    alsoShipped: variant.alsoShipped,
    backorderOn: variant.backorderOn,
  }
}

/** A product as the form's values, with what the form needs to show beside them. */
export function showProductForEditing(db: Db, id: number, showsCost = false) {
  const product = readProduct(db, id)
  const fileIds = new Set(product.variants.flatMap(variant => variant.fileIds))

  return {
    id,
    updatedAt: updatedAtOf(db, 'product', id),
    categories: product.categoryIds.map(categoryId => describeCategoryPath(db, categoryId)),
    sales: product.variants.flatMap(({ id: variantId, sale }) =>
      sale ? { variantId, ...sale } : [],
    ),
    files: describeFiles(db, [...fileIds]),
    values: {
      version: product.version,
      name: product.name,
      slug: product.slug,
      descriptionHtml: product.descriptionHtml,
      status: product.status,
      featured: product.featured,
      vendor: product.vendor,
      taxClass: product.taxClass,
      needsShipping: product.needsShipping,
      giftCard: product.giftCard,
      finalSale: product.finalSale,
      questions: product.questions,
      leadDays: product.leadDays,
      noWithdrawal: product.noWithdrawal,
      awaitsFile: product.awaitsFile,
      manufacturer: product.manufacturer,
      warnings: product.warnings,
      searchTitle: product.searchTitle,
      searchDescription: product.searchDescription,
      details: product.details,
      tags: product.tags,
      categoryIds: product.categoryIds,
      images: product.images,
      optionNames: product.options.map(option => option.name),
      optionValues: product.options.map(option => option.values),
      sizeChartId: product.sizeChartId,
      variants: product.variants.map(variant => describeVariantValues(variant, showsCost)),
    },
  }
}
