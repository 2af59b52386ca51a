import { eq, inArray } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { stockMoves, variants } from '#db/schema'
import { invalid, notFound } from '#platform/errors'
import { listPage } from '#platform/lists'
import { variantTitle } from '#shared/catalog/products'
import type { ListQuery } from '#shared/schemas/common'
import type { adjustmentInput } from '#shared/schemas/products'
import { logActivity, type Actor, type Subject } from '../activity/log'
import { keepDemoProduct, readProduct } from './products'
import { fullVariantName } from './queries'
import { moveStock } from './stock'

type StockLevel = ReturnType<typeof showStockLevel>

function getVariant(db: Db, id: number) {
  const variant = db.select().from(variants).where(eq(variants.id, id)).get()
  if (!variant) throw notFound('variant_not_found')
  return variant
}

export function showStockLevel(db: Db, variantId: number) {
  const { productId, sku, stock } = getVariant(db, variantId)
  return {
    variantId,
    productId,
    sku,
    /** What can still be sold. Null if it is not counted. */
    stock,
  }
}

/** Every change to the stock of a product's variants, newest first. */
export function listStockMoves(db: Db, productId: number, query: ListQuery) {
  const product = readProduct(db, productId)
  const titles = new Map<number, string>()
  for (const variant of product.variants) titles.set(variant.id, variantTitle(variant.options))

  return listPage(db, stockMoves, query, {
    where: inArray(stockMoves.variantId, [...titles.keys()]),
    toItem: move => ({
      id: move.id,
      at: move.at,
      title: titles.get(move.variantId) ?? '',
      change: move.change,
      reason: move.reason,
      note: move.note,
      actor: move.actor,
    }),
  })
}

/** A change that staff make by hand, such as for a delivery or a breakage. */
export function adjustStock(
  db: Db,
  actor: Actor,
  input: z.output<typeof adjustmentInput>,
): StockLevel {
  const { variantId, change, reason, note } = input

  return write(db, () => {
    const variant = getVariant(db, variantId)
    if (variant.stock === null) throw invalid('stock_not_counted', 'variantId')

    const stock = variant.stock + change
    if (stock < 0 && !variant.backorder) {
      throw invalid('stock_below_zero', 'change', { stock: variant.stock })
    }

    moveStock(db, [{ variantId, change }], { reason, note, actor: actor.name })
    keepDemoProduct(db, variant.productId)

    const label = fullVariantName(db, variant)
    const subject: Subject = { kind: 'product', id: variant.productId, label }
    const stockAfter = getVariant(db, variantId).stock
    logActivity(db, actor, 'restocked', subject, [`stock: ${variant.stock} → ${stockAfter}`])
    return showStockLevel(db, variantId)
  })
}
