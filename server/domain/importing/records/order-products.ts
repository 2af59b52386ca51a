import { and, eq, placeholder, sql } from 'drizzle-orm'
import { LRUCache } from 'lru-cache'
import { prepared, type Db } from '#db/client'
import { products, variants } from '#db/schema'
import { variantTitle } from '#shared/catalog/products'
import { LIMITS } from '#shared/limits'
import { fold, toSortKey } from '#shared/texts/text'
import { firstImageUrl } from '../../catalog/browsing/cards'
import type { OrderLine } from '../../orders/queries'

export type LineProduct = Pick<OrderLine, 'productId' | 'variantId' | 'name' | 'title' | 'imageUrl'>

/** Between a product's name and its variant's, but also within names. */
const DASH = ' - '
const MAX_DASHES = 10

function selectVariants(db: Db) {
  return db
    .select({
      productId: products.id,
      variantId: variants.id,
      name: products.name,
      options: variants.options,
      imageUrl: sql<string | null>`coalesce(${variants.imageUrl}, ${firstImageUrl})`,
    })
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
}

const isReal = sql`not ${products.demo}`

const selectBySku = prepared(db =>
  selectVariants(db)
    .where(and(sql`${variants.sku} = ${placeholder('sku')} collate nocase`, isReal))
    .limit(2),
)

const selectByName = prepared(db =>
  selectVariants(db)
    .where(and(eq(products.sortName, placeholder('sortName')), isReal))
    .limit(LIMITS.variants),
)

type Found = ReturnType<ReturnType<typeof selectByName>['all']>[number]

/** The line keeps the name that it was sold under. */
function linkTo({ productId, variantId, imageUrl, options }: Found, soldAs: string): LineProduct {
  const title = variantTitle(options)
  const hasTitle = title !== '' && soldAs.endsWith(DASH + title)
  const name = hasTitle ? soldAs.slice(0, -(DASH + title).length) : soldAs
  return { productId, variantId, imageUrl, name, title: hasTitle ? title : '' }
}

function findByName(db: Db, soldAs: string): LineProduct | undefined {
  const parts = soldAs.split(DASH, MAX_DASHES)

  for (let length = parts.length; length > 0; length--) {
    const found = selectByName(db).all({ sortName: toSortKey(parts.slice(0, length).join(DASH)) })
    const productIds = new Set(found.map(({ productId }) => productId))
    if (productIds.size !== 1) continue

    const title = fold(parts.slice(length).join(DASH))
    const variant = found.find(({ options }) => fold(variantTitle(options)) === title)
    if (variant) return linkTo(variant, soldAs)

    // A variant that is no longer sold. Without options, the rest of the name makes it another product.
    if (found[0]!.options.length > 0) return { ...linkTo(found[0]!, soldAs), variantId: null }
  }
  return undefined
}

function findProduct(db: Db, sku: string, soldAs: string): LineProduct {
  const withSku = sku ? selectBySku(db).all({ sku }) : []
  if (withSku.length === 1) return linkTo(withSku[0]!, soldAs)

  const unlinked = { productId: null, variantId: null, imageUrl: null, name: soldAs, title: '' }
  return findByName(db, soldAs) ?? unlinked
}

/** Gives a function that links a line to a product: by its SKU, else by its name, else not at all. */
export function createProductFinder(db: Db): (sku: string, soldAs: string) => LineProduct {
  const known = new LRUCache<string, LineProduct>({ max: 10_000 })

  return (sku, soldAs) => {
    const key = `${sku}\n${soldAs}`
    const product = known.get(key) ?? findProduct(db, sku, soldAs)
    known.set(key, product)
    return product
  }
}
