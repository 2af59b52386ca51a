import { eq, inArray } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { categories, products } from '#db/schema'
import { optionsOf } from '#shared/catalog'
import type { productFlagsInput, ProductInput } from '#shared/schemas/products'
import { toSlug } from '#shared/text'
import { changesBetween, logActivity, type Actor } from '../activity/log'
import { conflict, invalid } from '#platform/errors'
import { cleanHtml } from '#platform/html'
import { assertFresh } from '../activity/logged-tables'
import { showForEditing } from './admin-products'
import { unlist } from './listings'
import { createProduct, readProduct, replaceProduct, type ProductDraft } from './products'
import { slugOwner } from './slugs'

type Stored = ReturnType<typeof readProduct>

const subject = (id: number, { name }: { name: string }) =>
  ({ kind: 'product', id, label: name }) as const

/** What the form changed is applied to the stock as it is now, so that a sale during the edit stays sold. */
function stockAfter(
  { stock, stockSeen = null, backorder }: ProductInput['variants'][number],
  current: number | null,
) {
  if (stock === null || current === null) return stock === stockSeen ? current : stock
  const after = stockSeen === null ? stock : current + stock - stockSeen
  return backorder ? after : Math.max(0, after)
}

function toDraft(db: Db, input: ProductInput, old?: Stored): ProductDraft {
  const slug = toSlug(input.slug)
  if (slug && (slugOwner(db, slug) ?? old?.id) !== old?.id)
    throw conflict('slug_taken', {}, { field: 'slug' })
  const categoryIds = [...new Set(input.categoryIds)]
  if (
    db.select().from(categories).where(inArray(categories.id, categoryIds)).all().length <
    categoryIds.length
  )
    throw invalid('category_not_found', 'categoryIds')

  const variants = input.variants.map(variant => {
    const stored = old?.variants.find(({ id }) => id === variant.id)
    const { stockSeen: _, ...values } = variant
    return {
      ...stored,
      ...values,
      id: stored?.id,
      stock: stored ? stockAfter(variant, stored.stock) : variant.stock,
    }
  })
  return {
    ...input,
    slug,
    categoryIds,
    variants,
    tags: [...new Set(input.tags)],
    options: optionsOf(input.optionNames, variants),
    sourceId: old?.sourceId ?? null,
    demo: false,
  }
}

/** Creates the product when there is no id. */
export function saveProduct(db: Db, actor: Actor, input: ProductInput, id?: number) {
  const cleaned = { ...input, descriptionHtml: cleanHtml(input.descriptionHtml) }
  return write(db, () => {
    const old = id ? readProduct(db, id) : undefined
    if (old) assertFresh(old, input.version)
    const draft = toDraft(db, cleaned, old)
    const saved = old
      ? replaceProduct(db, old.id, draft, { reason: 'edited', actor: actor.name })
      : createProduct(db, draft, { reason: 'initial', actor: actor.name })
    logActivity(
      db,
      actor,
      old ? 'updated' : 'created',
      subject(saved, draft),
      old && changesBetween(old, draft),
    )
    return showForEditing(db, saved)
  })
}

export function flagProduct(
  db: Db,
  actor: Actor,
  id: number,
  flags: z.output<typeof productFlagsInput>,
) {
  return write(db, () => {
    const old = readProduct(db, id)
    replaceProduct(db, id, { ...old, ...flags }, { reason: 'edited' })
    logActivity(db, actor, 'updated', subject(id, old), changesBetween(old, flags))
    return { id }
  })
}

/** The copy is a draft, with no SKUs and nothing in stock: those belong to the original's goods. */
export function duplicateProduct(
  db: Db,
  actor: Actor,
  id: number,
  nameCopy: (name: string) => string,
) {
  return write(db, () => {
    const old = readProduct(db, id)
    const name = nameCopy(old.name.slice(0, 230))
    const variants = old.variants.map(variant => ({
      ...variant,
      id: undefined,
      sku: null,
      stock: variant.stock === null ? null : 0,
    }))
    const copy = createProduct(
      db,
      {
        ...old,
        name,
        variants,
        slug: '',
        status: 'draft',
        featured: false,
        sourceId: null,
        demo: false,
      },
      { reason: 'initial' },
    )
    logActivity(db, actor, 'created', subject(copy, { name }))
    return { id: copy }
  })
}

export function deleteProduct(db: Db, actor: Actor, id: number) {
  return write(db, () => {
    logActivity(db, actor, 'deleted', subject(id, readProduct(db, id)))
    unlist(db, id)
    db.delete(products).where(eq(products.id, id)).run()
    return { id }
  })
}
