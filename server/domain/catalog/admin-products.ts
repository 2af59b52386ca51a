import { and, eq, inArray, lte, sql } from 'drizzle-orm'
import type * as z from 'zod'
import type { Db } from '#db/client'
import { productCategories, products, variants } from '#db/schema'
import { productSearch } from '#db/schema/search'
import { sum } from '#shared/money'
import type { productsQuery } from '#shared/schemas/products'
import { contains, listPage } from '#platform/lists'
import { readSettings } from '../settings/settings'
import { variantsOf } from './listings'
import { readProduct } from './products'
import { matches, matchExpression } from './search'
import { describeCategory } from './edit-categories'

// The catalogue as staff read it: drafts included, and stock in numbers.

export function listProducts(db: Db, query: z.output<typeof productsQuery>) {
  const match = matchExpression(query.q)
  const atMost = query.stock === 'low' ? readSettings(db).lowStock : 0
  return listPage(db, products, query, {
    where: and(
      match
        ? inArray(
            products.id,
            db.select({ id: productSearch.rowid }).from(productSearch).where(matches(match)),
          )
        : contains([products.name], query.q),
      query.status && eq(products.status, query.status),
      query.stock &&
        inArray(
          products.id,
          db.select({ id: variants.productId }).from(variants).where(lte(variants.stock, atMost)),
        ),
      query.category
        ? inArray(
            products.id,
            db
              .select({ id: productCategories.productId })
              .from(productCategories)
              .where(eq(productCategories.categoryId, query.category)),
          )
        : undefined,
    ),
    sortBy: { name: products.sortName, price: products.price, status: sql`${products.status}` },
    item({ id, slug, name, status, featured, price, priceVaries, images }) {
      const all = variantsOf(db).all({ id })
      const counts = all.flatMap(variant => variant.stock ?? [])
      return {
        id,
        slug,
        name,
        status,
        featured,
        price,
        priceVaries,
        imageUrl: images[0]?.url ?? null,
        variants: all.length,
        stock: counts.length ? sum(counts) : null,
      }
    },
  })
}

/** A product as the form's values, with what the form needs to show beside them. */
export function showForEditing(db: Db, id: number) {
  const product = readProduct(db, id)
  const {
    version,
    name,
    slug,
    descriptionHtml,
    status,
    featured,
    vendor,
    tags,
    categoryIds,
    images,
  } = product
  return {
    id,
    categories: categoryIds.map(categoryId => describeCategory(db, categoryId)),
    values: {
      ...{
        version,
        name,
        slug,
        descriptionHtml,
        status,
        featured,
        vendor,
        tags,
        categoryIds,
        images,
      },
      optionNames: product.options.map(option => option.name),
      variants: product.variants.map(
        ({ id, options, sku, price, compareAt, stock, backorder, imageUrl }) => ({
          id,
          options,
          sku,
          price,
          compareAt,
          stock,
          stockSeen: stock,
          backorder,
          imageUrl,
        }),
      ),
    },
  }
}
