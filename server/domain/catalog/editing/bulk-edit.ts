import type { Db } from '#db/client'
import { finishBulkJob, startBulkJob, type BulkAction } from '#platform/bulk-jobs'
import { conflict, ShopError } from '#platform/errors'
import { writeOnce, type RequestKey } from '#platform/idempotency'
import { LIMITS } from '#shared/limits'
import type { Language } from '#shared/texts/preferences'
import { changedPrice, type PriceChange } from '#shared/catalog/price-change'
import type { BulkChange, BulkInput } from '#shared/schemas/products'
import { fold } from '#shared/texts/text'
import { changesBetween, logActivity, type Actor } from '../../activity/log'
import { assertCategoriesExist } from '../categories'
import { readProduct, replaceProduct, type StoredProduct } from '../products'
import type { Variant } from '../queries'

interface Refused {
  id: number
  message: string
}

interface Details {
  actor: Actor
  change: BulkChange
  language: Language
}

interface BulkResult {
  changed: number
  /** A product that cannot take the change stays as it is, and stops no other. */
  refused: Refused[]
}

/** A compare-at price that is no longer above the price is dropped. */
function withNewPrice(name: string, variant: Variant, change?: PriceChange): Variant {
  const price = change ? changedPrice(variant.price, change) : null
  if (price === null || price === variant.price) return variant

  // Only "set" makes a product free, so that no slip of the hand does.
  const lowest = change?.kind === 'set' ? 0 : 1
  if (price < lowest || price > LIMITS.amount) throw conflict('bulk_price', { name })

  const compareAt = (variant.compareAt ?? 0) > price ? variant.compareAt : null
  return { ...variant, price, compareAt, sale: null }
}

function newCategoryIds(ids: number[], change: BulkChange['category']) {
  if (!change) return ids
  if (change.kind === 'move') return [change.id]
  if (change.kind === 'remove') return ids.filter(id => id !== change.id)
  return [...new Set([...ids, change.id])]
}

function without(tags: string[], others: string[]) {
  const unwanted = new Set(others.map(fold))
  return tags.filter(tag => !unwanted.has(fold(tag)))
}

function newTags(tags: string[], change: BulkChange['tags']) {
  if (!change) return tags
  if (change.kind === 'remove') return without(tags, change.names)
  return [...new Set([...tags, ...without(change.names, tags)])]
}

function assertWithinLimits({ name, tags, categoryIds }: StoredProduct) {
  if (tags.length > LIMITS.productTags || categoryIds.length > LIMITS.productCategories) {
    throw conflict('bulk_too_many', { name })
  }
}

function changeProduct(db: Db, actor: Actor, id: number, change: BulkChange) {
  if (change.category) assertCategoriesExist(db, [change.category.id], 'category.id')

  const stored = readProduct(db, id)
  const changed: StoredProduct = {
    ...stored,
    variants: stored.variants.map(variant => withNewPrice(stored.name, variant, change.price)),
    categoryIds: newCategoryIds(stored.categoryIds, change.category),
    tags: newTags(stored.tags, change.tags),
    taxClass: change.taxClass ?? stored.taxClass,
    sizeChartId: change.sizeChartId === undefined ? stored.sizeChartId : change.sizeChartId,
  }
  assertWithinLimits(changed)

  const changes = changesBetween(stored, changed)
  if (changes.length === 0) return

  replaceProduct(db, stored, { ...changed, demo: false }, { reason: 'edited', actor: actor.name })
  logActivity(db, actor, 'updated', { kind: 'product', id, label: stored.name }, changes)
}

/** Its outcome for a product is the reason why it was refused, or null. */
export const CHANGE_PRODUCTS: BulkAction<number, Details, Refused | null> = {
  kind: 'change-products',
  treat(db, id, { actor, change, language }) {
    try {
      changeProduct(db, actor, id, change)
      return null
    } catch (error) {
      if (!(error instanceof ShopError)) throw error
      return { id, message: error.messageIn(language) }
    }
  },
}

/** Makes one change to many products. */
export async function changeProducts(
  db: Db,
  { id, name }: Actor,
  { ids, ...change }: BulkInput,
  language: Language,
  key?: RequestKey,
): Promise<BulkResult> {
  const { jobId } = writeOnce(db, key, () => {
    if (change.category) assertCategoriesExist(db, [change.category.id], 'category.id')
    const details = { actor: { id, name }, change, language }
    return startBulkJob(db, CHANGE_PRODUCTS, [...new Set(ids)], details)
  })

  const outcomes = await finishBulkJob(db, CHANGE_PRODUCTS, jobId)
  const refused = outcomes.filter(outcome => outcome !== null)
  return { changed: outcomes.length - refused.length, refused }
}
