import { isDeepStrictEqual } from 'node:util'
import { eq, getTableColumns, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { variants } from '#db/schema'
import { placeholdersFor, updatePlaceholdersFor } from '#platform/rows'
import { nextChangeOf } from '#shared/dated-sales'
import { variantsOf, type Variant } from './queries'
import { recordStockMove, updateRestockReminder, type StockCause } from './stock'

type VariantValues = Omit<Variant, 'id' | 'shownPrice' | 'shownCompareAt'>

type OptionalField = 'weight' | 'barcode' | 'measure' | 'sale'
type RequiredValues = Omit<VariantValues, 'productId' | 'position' | 'saleDueOn' | OptionalField>

/**
 * A variant as it should be. With an `id` it replaces that one of the product's variants, so a draft
 * of a stored one starts as a copy of it.
 */
export interface VariantDraft extends RequiredValues, Partial<Pick<Variant, OptionalField>> {
  id?: number
}

const insertVariant = prepared(db => {
  const values = placeholdersFor(getTableColumns(variants))
  return db.insert(variants).values(values).returning({ id: variants.id })
})

const setVariant = prepared(db => {
  const values = updatePlaceholdersFor(getTableColumns(variants))
  return db
    .update(variants)
    .set(values)
    .where(eq(variants.id, placeholder('id')))
})

const deleteVariant = prepared(db => db.delete(variants).where(eq(variants.id, placeholder('id'))))

function toValues(draft: VariantDraft, productId: number, position: number): VariantValues {
  const { options, sku, price, compareAt, stock, backorder, imageUrl } = draft
  const { weight = null, barcode = null, measure = null, sale = null } = draft
  return {
    productId,
    position,
    options,
    sku,
    price,
    compareAt,
    stock,
    backorder,
    imageUrl,
    weight,
    barcode,
    measure,
    sale,
    saleDueOn: nextChangeOf({ price, compareAt, sale }),
  }
}

function createVariant(db: Db, values: VariantValues, cause: StockCause) {
  const { id } = insertVariant(db).get({ ...values, shownPrice: null, shownCompareAt: null })!
  recordStockMove(db, id, values.stock ?? 0, cause)
}

function updateVariant(db: Db, stored: Variant, values: VariantValues, cause: StockCause) {
  const updated = { ...stored, ...values }
  if (isDeepStrictEqual(updated, stored)) return

  setVariant(db).run(updated)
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

  for (const stored of storedVariants) {
    const { id, options } = stored
    const draft = draftsById.get(id)
    if (!draft) {
      deleteVariant(db).run({ id })
    } else if (!isDeepStrictEqual(draft.options, options)) {
      const temporaryOptions = ['', String(id)]
      setVariant(db).run({ ...stored, options: temporaryOptions })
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
