import { eq, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { listings, productRevisions, products, variants } from '#db/schema'
import { createPacer } from '#platform/time'
import { shownPrice } from '../shown-prices'
import {
  addProduct,
  createIndex,
  removeProduct,
  type CatalogIndex,
  type ListedVariant,
} from './rows'

// Each process has its own index, and the database stays the only truth. Triggers note every change
// to a product in `product_revisions`, and the index reads what is new there before each answer. A
// new index finds everything new, so building and following are one and the same.

const PRODUCTS_PER_STEP = 50

/** The share of outdated rows at which a new index is built. */
const MAX_OUTDATED = 1 / 3

/** `isAvailable` in SQL. */
const isAvailable = sql`(
  ${variants.price} is not null
  and (${variants.stock} is null or ${variants.stock} > 0 or ${variants.backorder})
)`

const itsVariants = sql`(
  select json_group_array(
    json_object(
      'id', ${variants.id},
      'position', ${variants.position},
      'price', ${shownPrice},
      'isAvailable', ${isAvailable},
      'options', json(${variants.options})
    )
  )
  from ${variants} where ${variants.productId} = ${products.id}
)`.mapWith((json): ListedVariant[] => JSON.parse(json))

const itsCategoryIds = sql`(
  select json_group_array(${listings.categoryId})
  from ${listings} where ${listings.productId} = ${products.id}
)`.mapWith((json): number[] => JSON.parse(json))

// Drizzle's `limit` is a parameter, with which SQLite would compile the statement again at each use.
const isInNextStep = sql`${productRevisions.id} in (
  select id from ${productRevisions} where id > ${placeholder('after')}
  order by id limit ${sql.raw(String(PRODUCTS_PER_STEP))}
)`

// One statement, so that another process cannot change a product between its parts.
const selectChanged = prepared(db =>
  db
    .select({
      revision: productRevisions.id,
      productId: productRevisions.productId,
      product: {
        id: products.id,
        status: products.status,
        sortName: products.sortName,
        vendor: products.vendor,
        tags: products.tags,
        options: products.options,
        reviewStars: products.reviewStars,
        reviewCount: products.reviewCount,
      },
      categoryIds: itsCategoryIds,
      variants: itsVariants,
    })
    .from(productRevisions)
    .leftJoin(products, eq(products.id, productRevisions.productId))
    .where(isInNextStep)
    .orderBy(productRevisions.id),
)

/** Follows some changes, and tells whether there may be more. */
function followSome(db: Db, index: CatalogIndex) {
  const changes = selectChanged(db).all({ after: index.revision })

  for (const { revision, productId, product, categoryIds, variants } of changes) {
    removeProduct(index, productId)
    if (product?.status === 'active') addProduct(index, { ...product, categoryIds, variants })
    index.revision = revision
  }
  return changes.length === PRODUCTS_PER_STEP
}

async function followAll(db: Db, index: CatalogIndex) {
  const pause = createPacer()
  while (followSome(db, index)) await pause()
  return index
}

const indexes = new WeakMap<Db, CatalogIndex>()
const updatesUnderWay = new WeakMap<Db, Promise<CatalogIndex>>()

/** The index, with every change so far. Callers who come during a long update wait for that one. */
export function currentIndex(db: Db): Promise<CatalogIndex> {
  const underWay = updatesUnderWay.get(db)
  if (underWay) return underWay

  const index = indexes.get(db) ?? createIndex()
  indexes.set(db, index)

  const update = followAll(db, index).finally(() => updatesUnderWay.delete(db))
  updatesUnderWay.set(db, update)
  return update
}

/** For the job. Requests go on using the old index while a new one is built. */
export async function maintainIndex(db: Db): Promise<void> {
  const { outdatedVariants, variants } = await currentIndex(db)
  if (outdatedVariants <= MAX_OUTDATED * variants.id.length) return

  const fresh = await followAll(db, createIndex())
  indexes.set(db, fresh)
}
