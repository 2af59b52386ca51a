import { and, eq, placeholder, sql } from 'drizzle-orm'
import { prepared, write, type Db } from '#db/client'
import { productCategories, products } from '#db/schema'
import { conflict } from '#platform/errors'
import { STANDARD_CLASS } from '#shared/pricing/tax'
import { slugify, toSortKey } from '#shared/texts/text'
import { hasFiles } from '../downloads/variant-files'
import { queueEvent } from '../outbox/events'
import { indexProduct, unindexProduct } from './browsing/listings'
import { getProduct, variantsOf, type Product, type Variant } from './queries'
import { isSlugTaken, keepOldSlug, uniqueSlug } from './slugs'
import type { StockCause } from './stock'
import { replaceVariants, type VariantDraft } from './variants'

type EditableColumn =
  | 'name'
  | 'slug'
  | 'status'
  | 'featured'
  | 'vendor'
  | 'tags'
  | 'options'
  | 'images'
  | 'descriptionHtml'
  | 'sourceId'
  | 'demo'

type OptionalColumn =
  | 'taxClass'
  | 'needsShipping'
  | 'giftCard'
  | 'finalSale'
  | 'manufacturer'
  | 'warnings'
  | 'searchTitle'
  | 'searchDescription'
  | 'details'
  | 'questions'
  | 'leadDays'
  | 'noWithdrawal'
  | 'awaitsFile'
  | 'sizeChartId'

/**
 * A whole product, already validated and with its description cleaned. An empty slug is made from
 * the name, and an optional field that is left out keeps its stored value.
 */
export interface ProductDraft
  extends Pick<Product, EditableColumn>, Partial<Pick<Product, OptionalColumn>> {
  categoryIds: number[]
  variants: VariantDraft[]
}

/** A whole product as it is stored. `replaceProduct` takes it back as a draft. */
export interface StoredProduct extends Product {
  categoryIds: number[]
  variants: Variant[]
}

const insertProduct = prepared(db =>
  db
    .insert(products)
    .values({
      name: placeholder('name'),
      slug: placeholder('slug'),
      status: placeholder('status'),
      featured: placeholder('featured'),
      vendor: placeholder('vendor'),
      tags: placeholder('tags'),
      options: placeholder('options'),
      images: placeholder('images'),
      descriptionHtml: placeholder('descriptionHtml'),
      sourceId: placeholder('sourceId'),
      demo: placeholder('demo'),
      taxClass: placeholder('taxClass'),
      needsShipping: placeholder('needsShipping'),
      giftCard: placeholder('giftCard'),
      finalSale: placeholder('finalSale'),
      manufacturer: placeholder('manufacturer'),
      warnings: placeholder('warnings'),
      searchTitle: placeholder('searchTitle'),
      searchDescription: placeholder('searchDescription'),
      details: placeholder('details'),
      questions: placeholder('questions'),
      leadDays: placeholder('leadDays'),
      noWithdrawal: placeholder('noWithdrawal'),
      awaitsFile: placeholder('awaitsFile'),
      sizeChartId: placeholder('sizeChartId'),
      sortName: placeholder('sortName'),
      price: placeholder('price'),
    })
    .returning({ id: products.id }),
)

const insertProductCategory = prepared(db =>
  db
    .insert(productCategories)
    .values({ productId: placeholder('productId'), categoryId: placeholder('categoryId') })
    .onConflictDoNothing(),
)

const selectCategoryIds = prepared(db =>
  db
    .select({ id: productCategories.categoryId })
    .from(productCategories)
    .where(eq(productCategories.productId, placeholder('productId')))
    .orderBy(sql`rowid`),
)

function lowestPriceOf(variants: VariantDraft[]) {
  const prices = variants.flatMap(variant => variant.price ?? [])
  return prices.length > 0 ? Math.min(...prices) : null
}

function toRow(db: Db, draft: ProductDraft, stored?: Product) {
  const wantedSlug = draft.slug || slugify(draft.name)
  const slug = uniqueSlug(wantedSlug, candidate => isSlugTaken(db, candidate, stored?.id))

  const giftCard = draft.giftCard ?? stored?.giftCard ?? false
  const wasAwaitingFile = draft.awaitsFile ?? stored?.awaitsFile ?? false
  const awaitsFile = wasAwaitingFile && !draft.variants.some(hasFiles)
  if (awaitsFile && draft.status === 'active') throw conflict('awaits_file', { name: draft.name })

  return {
    name: draft.name,
    slug,
    status: draft.status,
    featured: draft.featured,
    vendor: draft.vendor,
    tags: draft.tags,
    options: draft.options,
    images: draft.images,
    descriptionHtml: draft.descriptionHtml,
    sourceId: draft.sourceId,
    demo: draft.demo,
    taxClass: draft.taxClass ?? stored?.taxClass ?? STANDARD_CLASS,
    needsShipping: draft.needsShipping ?? stored?.needsShipping ?? true,
    giftCard,
    finalSale: draft.finalSale ?? stored?.finalSale ?? false,
    manufacturer: draft.manufacturer ?? stored?.manufacturer ?? '',
    warnings: draft.warnings ?? stored?.warnings ?? '',
    searchTitle: draft.searchTitle ?? stored?.searchTitle ?? '',
    searchDescription: draft.searchDescription ?? stored?.searchDescription ?? '',
    details: draft.details ?? stored?.details ?? [],
    // A gift card asks for its recipient instead.
    questions: giftCard ? [] : (draft.questions ?? stored?.questions ?? []),
    leadDays: draft.leadDays === undefined ? (stored?.leadDays ?? null) : draft.leadDays,
    noWithdrawal: draft.noWithdrawal ?? stored?.noWithdrawal ?? false,
    awaitsFile,
    sizeChartId:
      draft.sizeChartId === undefined ? (stored?.sizeChartId ?? null) : draft.sizeChartId,
    sortName: toSortKey(draft.name),
    price: lowestPriceOf(draft.variants),
  }
}

function addToCategories(db: Db, productId: number, categoryIds: number[]) {
  for (const categoryId of categoryIds) insertProductCategory(db).run({ productId, categoryId })
}

/** Returns the new product's id. `cause` goes into the history of its stock. */
export function createProduct(db: Db, draft: ProductDraft, cause: StockCause): number {
  return write(db, () => {
    const row = toRow(db, draft)
    const { id } = insertProduct(db).get(row)!

    addToCategories(db, id, draft.categoryIds)
    const variants = replaceVariants(db, { id, variants: [] }, draft.variants, cause)
    indexProduct(db, id, variants)
    queueEvent(db, 'product.updated', id)
    return id
  })
}

/** Makes a product equal to the draft. `stored` is what `readProduct` gave in the same `write`. */
export function replaceProduct(
  db: Db,
  stored: StoredProduct,
  draft: ProductDraft,
  cause: StockCause,
): void {
  const { id } = stored

  write(db, () => {
    const row = toRow(db, draft, stored)
    if (row.slug !== stored.slug) keepOldSlug(db, id, stored.slug)

    const values = { ...row, version: stored.version + 1 }
    db.update(products).set(values).where(eq(products.id, id)).run()

    db.delete(productCategories).where(eq(productCategories.productId, id)).run()
    unindexProduct(db, id)

    addToCategories(db, id, draft.categoryIds)
    const variants = replaceVariants(db, stored, draft.variants, cause)
    indexProduct(db, id, variants)
    queueEvent(db, 'product.updated', id)
  })
}

export function readProduct(db: Db, id: number): StoredProduct {
  const product = getProduct(db, id)
  const categoryRows = selectCategoryIds(db).all({ productId: id })

  return {
    ...product,
    categoryIds: categoryRows.map(category => category.id),
    variants: variantsOf(db, id),
  }
}

/** A demo product that staff have changed in any way is theirs, and stays when the demo goes. */
export function keepDemoProduct(db: Db, id: number): void {
  db.update(products)
    .set({ demo: false })
    .where(and(eq(products.id, id), eq(products.demo, true)))
    .run()
}
