import { eq } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { products } from '#db/schema'
import { conflict } from '#platform/errors'
import { cleanHtml } from '#platform/clean-html'
import { writeOnce, type RequestKey } from '#platform/idempotency'
import { assertNotStale } from '#platform/rows'
import { optionsOf } from '#shared/catalog/products'
import type { Translate } from '#shared/field-errors'
import type { productFlagsInput, ProductInput } from '#shared/schemas/products'
import { toSlug } from '#shared/texts/text'
import { changesBetween, logActivity, type Actor, type Subject } from '../../activity/log'
import { assertFilesExist } from '../../downloads/variant-files'
import { queueEvent } from '../../outbox/events'
import { showProductForEditing } from './admin-products'
import { assertCategoriesExist } from '../categories'
import { unindexProduct } from '../browsing/listings'
import {
  createProduct,
  readProduct,
  replaceProduct,
  type ProductDraft,
  type StoredProduct,
} from '../products'
import { getProduct, type Variant } from '../queries'
import { isSlugTaken } from '../slugs'
import type { VariantDraft } from '../variants'
import { canSeeCost, type Permitted } from '#shared/permissions'

type VariantInput = ProductInput['variants'][number]
type ProductForm = ReturnType<typeof showProductForEditing>

/** Leaves room for "(copy)", in any language, within the limit on a name. */
const MAX_COPIED_NAME_LENGTH = 230

function productSubject(id: number, name: string): Subject {
  return { kind: 'product', id, label: name }
}

/**
 * What the form changed is applied to the stock as it is now, so that a sale during the edit stays
 * sold.
 */
function stockAfterEdit(input: VariantInput, currentStock: number | null) {
  const { stock, stockSeen = null, backorder } = input

  // Stock that is not counted has no difference to apply.
  if (stock === null || currentStock === null) return stock === stockSeen ? currentStock : stock

  const newStock = stockSeen === null ? stock : currentStock + stock - stockSeen
  return backorder ? newStock : Math.max(0, newStock)
}

function toVariantDraft(input: VariantInput, storedById: Map<number, Variant>): VariantDraft {
  const { stockSeen: _stockSeen, dropSale, ...values } = input

  const stored = input.id && storedById.get(input.id)
  if (!stored) return { ...values, id: undefined }

  // A price that is set by hand is not undone by a sale's dates.
  const keepsSale =
    !dropSale && values.price === stored.price && values.compareAt === stored.compareAt
  const sale = keepsSale ? stored.sale : null
  return { ...stored, ...values, sale, stock: stockAfterEdit(input, stored.stock) }
}

function toProductDraft(db: Db, input: ProductInput, stored?: StoredProduct): ProductDraft {
  const slug = toSlug(input.slug)
  if (slug && isSlugTaken(db, slug, stored?.id)) throw conflict('slug_taken', {}, { field: 'slug' })

  const categoryIds = [...new Set(input.categoryIds)]
  assertCategoriesExist(db, categoryIds, 'categoryIds')

  assertFilesExist(db, input.variants)

  const storedById = new Map(stored?.variants.map(variant => [variant.id, variant]))
  const variants = input.variants.map(variant => toVariantDraft(variant, storedById))

  return {
    ...input,
    slug,
    categoryIds,
    variants,
    tags: [...new Set(input.tags)],
    options: optionsOf(input.optionNames, variants, input.optionValues),
    sourceId: stored?.sourceId ?? null,
    demo: false,
  }
}

export function addProductFromForm(
  db: Db,
  actor: Actor & Permitted,
  input: ProductInput,
  key?: RequestKey,
): ProductForm {
  const descriptionHtml = cleanHtml(input.descriptionHtml, 'descriptionHtml')

  const saved = writeOnce(db, key, () => {
    const draft = toProductDraft(db, { ...input, descriptionHtml })
    const id = createProduct(db, draft, { reason: 'initial', actor: actor.name })

    logActivity(db, actor, 'created', productSubject(id, draft.name))
    return { id }
  })
  return showProductForEditing(db, saved.id, canSeeCost(actor))
}

export function updateProductFromForm(
  db: Db,
  actor: Actor & Permitted,
  id: number,
  input: ProductInput,
  key?: RequestKey,
): ProductForm {
  // What is stored has been cleaned, and may be from before there was a limit on it.
  const isAsStored = input.descriptionHtml === getProduct(db, id).descriptionHtml
  const descriptionHtml = isAsStored
    ? input.descriptionHtml
    : cleanHtml(input.descriptionHtml, 'descriptionHtml')

  writeOnce(db, key, () => {
    const stored = readProduct(db, id)
    assertNotStale(stored, input.version)

    const draft = toProductDraft(db, { ...input, descriptionHtml }, stored)
    replaceProduct(db, stored, draft, { reason: 'edited', actor: actor.name })

    logActivity(db, actor, 'updated', productSubject(id, draft.name), changesBetween(stored, draft))
  })
  return showProductForEditing(db, id, canSeeCost(actor))
}

/** Changes the status, or whether the product is featured, without the whole form. */
export function setProductFlags(
  db: Db,
  actor: Actor,
  id: number,
  flags: z.output<typeof productFlagsInput>,
): { id: number } {
  return write(db, () => {
    const stored = readProduct(db, id)
    replaceProduct(db, stored, { ...stored, ...flags, demo: false }, { reason: 'edited' })

    const changes = changesBetween(stored, flags)
    logActivity(db, actor, 'updated', productSubject(id, stored.name), changes)
    return { id }
  })
}

/** A copy has no SKU, no barcode and nothing in stock: those belong to the original's goods. */
function copyVariant(variant: Variant): VariantDraft {
  const stock = variant.stock === null ? null : 0
  return { ...variant, id: undefined, sku: null, barcode: null, stock }
}

/** Copies a product as a draft, and returns the copy's id. */
export function duplicateProduct(db: Db, actor: Actor, id: number, t: Translate): { id: number } {
  return write(db, () => {
    const original = readProduct(db, id)
    const shortName = original.name.slice(0, MAX_COPIED_NAME_LENGTH)
    const copy: ProductDraft = {
      ...original,
      name: t('importing.copyName', { name: shortName }),
      variants: original.variants.map(copyVariant),
      slug: '',
      status: 'draft',
      featured: false,
      sourceId: null,
      demo: false,
    }

    const copyId = createProduct(db, copy, { reason: 'initial' })
    logActivity(db, actor, 'created', productSubject(copyId, copy.name))
    return { id: copyId }
  })
}

export function deleteProduct(db: Db, actor: Actor, id: number): { id: number } {
  return write(db, () => {
    const product = getProduct(db, id)
    logActivity(db, actor, 'deleted', productSubject(id, product.name))

    unindexProduct(db, id)
    db.delete(products).where(eq(products.id, id)).run()
    queueEvent(db, 'product.deleted', id)
    return { id }
  })
}
