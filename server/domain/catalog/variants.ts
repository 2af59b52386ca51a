import { isDeepStrictEqual } from 'node:util'
import { eq, getTableColumns, placeholder } from 'drizzle-orm'
import { LRUCache } from 'lru-cache'
import { prepared, type Db } from '#db/client'
import { variants } from '#db/schema'
import { placeholdersFor, updatePlaceholdersFor } from '#platform/rows'
import { nextChangeOf } from '#shared/catalog/dated-sales'
import { updateDownload } from '../downloads/variant-files'
import { queueEvent } from '../outbox/events'
import type { Variant } from './queries'
import { setShortage } from './shortages'
import {
  recordStockMoves,
  updateRestockReminders,
  type StockCause,
  type StockChange,
  type StockMove,
} from './stock'

type VariantValues = Omit<Variant, 'id' | 'shownPrice' | 'shownCompareAt'>

type OptionalField =
  | 'weight'
  | 'barcode'
  | 'cost'
  | 'measure'
  | 'taxClass'
  | 'sale'
  | 'fileIds'
  | 'alsoShipped'
  | 'backorderOn'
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
  return db.insert(variants).values(values)
})

const hasId = eq(variants.id, placeholder('id'))

type Field = keyof VariantValues

function prepareUpdate(fields: Field[]) {
  const columns = Object.fromEntries(fields.map(field => [field, variants[field]]))
  return prepared(db => db.update(variants).set(updatePlaceholdersFor(columns)).where(hasId))
}

const updatesByFields = new LRUCache<string, ReturnType<typeof prepareUpdate>>({ max: 100 })

/** SQLite rewrites the index of every column that is set, so only the changed ones are. */
function setFields(db: Db, variant: Variant, fields: Field[]) {
  const update = updatesByFields.get(fields.join()) ?? prepareUpdate(fields)
  updatesByFields.set(fields.join(), update)
  update(db).run(variant)
}

function changedFields(stored: Variant, values: VariantValues) {
  const fields = Object.keys(values) as Field[]
  return fields.filter(
    field => stored[field] !== values[field] && !isDeepStrictEqual(stored[field], values[field]),
  )
}

const deleteVariant = prepared(db => db.delete(variants).where(hasId))

function toValues(draft: VariantDraft, productId: number, position: number): VariantValues {
  const { options, sku, price, compareAt, stock, backorder, imageUrl } = draft
  const { weight = null, barcode = null, measure = null, taxClass = null, sale = null } = draft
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
    cost: draft.cost ?? null,
    fileIds: draft.fileIds ?? [],
    alsoShipped: draft.alsoShipped ?? false,
    backorderOn: draft.backorderOn ?? null,
    measure,
    taxClass,
    sale,
    saleDueOn: nextChangeOf({ price, compareAt, sale }),
  }
}

function createVariant(db: Db, values: VariantValues): Variant {
  const row = { shownPrice: null, shownCompareAt: null, ...values }
  const { lastInsertRowid } = insertVariant(db).run(row)

  const id = Number(lastInsertRowid)
  updateDownload(db, id, values.fileIds)
  return { id, ...row }
}

function updateVariant(db: Db, stored: Variant, values: VariantValues): Variant {
  const fields = changedFields(stored, values)
  if (fields.length === 0) return stored

  const updated = { ...stored, ...values }
  setFields(db, updated, fields)
  updateDownload(db, stored.id, updated.fileIds)
  if (updated.stock !== stored.stock) setShortage(db, stored.id, 0)
  return updated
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
      setFields(db, { ...stored, options: temporaryOptions }, ['options'])
    }
  }
}

/**
 * Makes a product's variants equal to the drafts, keeping the ids that carts and orders point to.
 * Returns them as stored.
 */
export function replaceVariants(
  db: Db,
  product: { id: number; variants: Variant[] },
  drafts: VariantDraft[],
  cause: StockCause,
): Variant[] {
  makeRoomForDrafts(db, product.variants, drafts)

  const storedById = new Map(product.variants.map(variant => [variant.id, variant]))
  const saved: Variant[] = []
  const stockChanges: StockChange[] = []
  const moves: StockMove[] = []

  for (const [position, draft] of drafts.entries()) {
    const values = toValues(draft, product.id, position)
    const stored = draft.id ? storedById.get(draft.id) : undefined

    const variant = stored ? updateVariant(db, stored, values) : createVariant(db, values)
    saved.push(variant)
    moves.push({ variantId: variant.id, change: (variant.stock ?? 0) - (stored?.stock ?? 0) })
    if (stored && stored.stock !== variant.stock)
      stockChanges.push({ variant, stockBefore: stored.stock })
  }

  recordStockMoves(db, moves, cause)
  updateRestockReminders(db, stockChanges)
  queueEvent(db, 'stock.changed', ...stockChanges.map(({ variant }) => variant.id))
  return saved
}
