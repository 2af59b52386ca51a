import { isDeepStrictEqual } from 'node:util'
import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { variants } from '#db/schema'
import { variantsOf, type Variant } from './queries'
import { recordStockMove, updateRestockReminder, type StockCause } from './stock'

type VariantValues = Omit<Variant, 'id'>

/** A variant as it should be. With an `id` it replaces that one of the product's variants. */
export interface VariantDraft extends Omit<VariantValues, 'productId' | 'position'> {
  id?: number
}

const insertVariant = prepared(db =>
  db
    .insert(variants)
    .values({
      productId: placeholder('productId'),
      position: placeholder('position'),
      options: placeholder('options'),
      sku: placeholder('sku'),
      price: placeholder('price'),
      compareAt: placeholder('compareAt'),
      stock: placeholder('stock'),
      backorder: placeholder('backorder'),
      imageUrl: placeholder('imageUrl'),
    })
    .returning({ id: variants.id }),
)

function toValues(draft: VariantDraft, productId: number, position: number): VariantValues {
  const { options, sku, price, compareAt, stock, backorder, imageUrl } = draft
  return { productId, position, options, sku, price, compareAt, stock, backorder, imageUrl }
}

function createVariant(db: Db, values: VariantValues, cause: StockCause) {
  const { id } = insertVariant(db).get(values)!
  recordStockMove(db, id, values.stock ?? 0, cause)
}

function updateVariant(db: Db, stored: Variant, values: VariantValues, cause: StockCause) {
  const updated = db
    .update(variants)
    .set(values)
    .where(eq(variants.id, stored.id))
    .returning()
    .get()
  updateRestockReminder(db, updated, stored.stock)

  const change = (values.stock ?? 0) - (stored.stock ?? 0)
  recordStockMove(db, stored.id, change, cause)
}

/**
 * Deletes the variants that have no draft, and gives temporary options to those whose options
 * change: two may be swapping values, which the unique index would refuse half-way.
 */
function makeRoomForDrafts(db: Db, storedVariants: Variant[], drafts: VariantDraft[]) {
  const draftsById = new Map(drafts.map(draft => [draft.id, draft]))

  for (const { id, options } of storedVariants) {
    const draft = draftsById.get(id)
    if (!draft) {
      db.delete(variants).where(eq(variants.id, id)).run()
    } else if (!isDeepStrictEqual(draft.options, options)) {
      const temporaryOptions = ['', String(id)]
      db.update(variants).set({ options: temporaryOptions }).where(eq(variants.id, id)).run()
    }
  }
}

/**
 * Makes a product's variants equal to the drafts, keeping the ids that carts and orders point to.
 */
export function replaceVariants(
  db: Db,
  productId: number,
  drafts: VariantDraft[],
  cause: StockCause,
): void {
  const storedVariants = variantsOf(db, productId)
  makeRoomForDrafts(db, storedVariants, drafts)

  const storedById = new Map(storedVariants.map(variant => [variant.id, variant]))
  for (const [position, draft] of drafts.entries()) {
    const values = toValues(draft, productId, position)
    const stored = draft.id ? storedById.get(draft.id) : undefined

    if (stored) updateVariant(db, stored, values, cause)
    else createVariant(db, values, cause)
  }
}
