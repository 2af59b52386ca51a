import { and, desc, eq, ne, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { categories, listings, productCategories, products } from '#db/schema'
import { isAvailable, mostPerCart } from '#shared/catalog'
import { found } from '#platform/errors'
import { textOf } from '#platform/html'
import { readSettings } from '../settings/settings'
import { cardsFor } from './cards'
import { publicCategories } from './categories'
import { productById, variantsOf, WHOLE_CATALOG } from './listings'
import { productIdAt } from './slugs'

const mainCategory = prepared(db =>
  db
    .select({ id: categories.id, slug: categories.slug, name: categories.name })
    .from(productCategories)
    .innerJoin(categories, eq(categories.id, productCategories.categoryId))
    .where(eq(productCategories.productId, placeholder('id')))
    .orderBy(sql`${productCategories}.rowid`),
)

const newestIn = prepared(db =>
  db
    .select({ id: listings.productId })
    .from(listings)
    .where(
      and(
        eq(listings.categoryId, placeholder('categoryId')),
        ne(listings.productId, placeholder('except')),
      ),
    )
    .orderBy(desc(listings.productId))
    .limit(placeholder('limit')),
)

const featured = prepared(db =>
  db
    .select({ id: products.id })
    .from(products)
    .where(and(eq(products.featured, true), eq(products.status, 'active')))
    .orderBy(desc(products.id))
    .limit(9),
)

function activeProduct(db: Db, slug: string) {
  const product = productById(db).get({ id: productIdAt(db, slug) ?? 0 })
  return found(product?.status === 'active' ? product : undefined, 'product_not_found')
}

/** A product as shoppers see it. An old slug finds it too; the answer carries the current one. */
export function showProduct(db: Db, slug: string) {
  const product = activeProduct(db, slug)
  return {
    id: product.id,
    slug: product.slug,
    name: product.name,
    vendor: product.vendor,
    currency: readSettings(db).currency,
    descriptionHtml: product.descriptionHtml,
    summary: [...textOf(product.descriptionHtml).slice(0, 400)].slice(0, 160).join(''),
    options: product.options,
    images: product.images,
    category: mainCategory(db).get(product) ?? null,
    variants: variantsOf(db)
      .all(product)
      .map(variant => ({
        id: variant.id,
        options: variant.options,
        sku: variant.sku,
        price: variant.price,
        compareAt: variant.compareAt,
        imageUrl: variant.imageUrl,
        available: isAvailable(variant),
        maxQuantity: mostPerCart(variant),
      })),
  }
}

export function relatedProducts(db: Db, slug: string) {
  const { id } = activeProduct(db, slug)
  const shelves = [mainCategory(db).get({ id })?.id ?? WHOLE_CATALOG, WHOLE_CATALOG]
  const ids = new Set(
    shelves.flatMap(categoryId =>
      newestIn(db)
        .all({ categoryId, except: id, limit: 4 })
        .map(row => row.id),
    ),
  )
  return cardsFor(
    db,
    [...ids].slice(0, 4).map(id => ({ id })),
  )
}

export function showHome(db: Db) {
  const newest = (categoryId: number, limit: number) =>
    newestIn(db).all({ categoryId, except: 0, limit })
  const picks = featured(db).all()
  return {
    featured: cardsFor(db, picks.length ? picks : newest(WHOLE_CATALOG, 9)),
    categories: publicCategories(db)
      .filter(category => category.parentId === null)
      .slice(0, 10)
      .map(({ id, slug, name }) => ({
        slug,
        name,
        imageUrl: cardsFor(db, newest(id, 4)).findLast(card => card.imageUrl)?.imageUrl ?? null,
      })),
  }
}
