import { eq, placeholder, sql } from 'drizzle-orm'
import { prepared, write, type Db } from '#db/client'
import { productCategories, products } from '#db/schema'
import { fold, slugify } from '#shared/text'
import { found } from '#platform/errors'
import { now } from '#platform/time'
import { list, productById, summarise, unlist, variantsOf } from './listings'
import { freeSlug, keepOldSlug, slugOwner } from './slugs'
import type { StockCause } from './stock'
import { replaceVariants, type VariantDraft } from './variants'

type Row = typeof products.$inferSelect

/** A whole product, already validated and with its description cleaned. An empty slug is made from the name. */
export interface ProductDraft extends Pick<
  Row,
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
> {
  categoryIds: number[]
  variants: VariantDraft[]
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
      sortName: placeholder('sortName'),
      price: placeholder('price'),
      compareAt: placeholder('compareAt'),
      priceVaries: placeholder('priceVaries'),
      inStock: placeholder('inStock'),
    })
    .returning({ id: products.id }),
)

const shelve = prepared(db =>
  db
    .insert(productCategories)
    .values({ productId: placeholder('id'), categoryId: placeholder('categoryId') })
    .onConflictDoNothing(),
)

const categoriesOf = prepared(db =>
  db
    .select({ id: productCategories.categoryId })
    .from(productCategories)
    .where(eq(productCategories.productId, placeholder('id')))
    .orderBy(sql`rowid`),
)

function rowFor(db: Db, draft: ProductDraft, id?: number) {
  const { name, status, featured, vendor, tags, options, images, descriptionHtml, sourceId, demo } =
    draft
  const slug = freeSlug(draft.slug || slugify(name), slug => (slugOwner(db, slug) ?? id) !== id)
  return {
    name,
    slug,
    status,
    featured,
    vendor,
    tags,
    options,
    images,
    descriptionHtml,
    sourceId,
    demo,
    sortName: fold(name),
    ...summarise(draft.variants),
  }
}

function saveParts(db: Db, id: number, draft: ProductDraft, cause: StockCause) {
  for (const categoryId of draft.categoryIds) shelve(db).run({ id, categoryId })
  replaceVariants(db, id, draft.variants, cause)
  list(db, id)
  return id
}

export function createProduct(db: Db, draft: ProductDraft, cause: StockCause) {
  return write(db, () => saveParts(db, insertProduct(db).get(rowFor(db, draft))!.id, draft, cause))
}

export function replaceProduct(db: Db, id: number, draft: ProductDraft, cause: StockCause) {
  return write(db, () => {
    const old = found(productById(db).get({ id }), 'product_not_found')
    const row = rowFor(db, draft, id)
    if (row.slug !== old.slug) keepOldSlug(db, id, old.slug)
    db.update(products)
      .set({ ...row, version: old.version + 1, updatedAt: now() })
      .where(eq(products.id, id))
      .run()
    db.delete(productCategories).where(eq(productCategories.productId, id)).run()
    unlist(db, id)
    return saveParts(db, id, draft, cause)
  })
}

/** A stored product, in a shape that `replaceProduct` takes back. */
export function readProduct(db: Db, id: number) {
  return {
    ...found(productById(db).get({ id }), 'product_not_found'),
    categoryIds: categoriesOf(db)
      .all({ id })
      .map(category => category.id),
    variants: variantsOf(db).all({ id }),
  }
}
