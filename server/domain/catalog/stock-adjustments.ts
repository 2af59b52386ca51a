import { eq, inArray } from 'drizzle-orm'
import type * as z from 'zod'
import { write, type Db } from '#db/client'
import { stockMoves, variants } from '#db/schema'
import { fullName, variantTitle } from '#shared/catalog'
import type { ListQuery } from '#shared/schemas/common'
import type { adjustmentInput } from '#shared/schemas/products'
import { logActivity, type Actor } from '../activity/log'
import { found, invalid } from '#platform/errors'
import { listPage } from '#platform/lists'
import { readProduct } from './products'
import { moveStock } from './stock'

export function stockHistory(db: Db, productId: number, query: ListQuery) {
  const titles = new Map(
    readProduct(db, productId).variants.map(variant => [variant.id, variantTitle(variant.options)]),
  )
  return listPage(db, stockMoves, query, {
    where: inArray(stockMoves.variantId, [...titles.keys()]),
    item: ({ id, at, variantId, change, reason, note, actor }) => ({
      id,
      at,
      title: titles.get(variantId) ?? '',
      change,
      reason,
      note,
      actor,
    }),
  })
}

export function adjustStock(
  db: Db,
  actor: Actor,
  { variantId, change, reason, note }: z.output<typeof adjustmentInput>,
) {
  return write(db, () => {
    const variant = found(
      db.select().from(variants).where(eq(variants.id, variantId)).get(),
      'variant_not_found',
    )
    if (variant.stock === null) throw invalid('stock_not_counted', 'variantId')
    const stock = variant.stock + change
    if (stock < 0 && !variant.backorder)
      throw invalid('stock_below_zero', 'change', { stock: variant.stock })
    moveStock(db, variantId, change, { reason, note, actor: actor.name })
    const label = fullName(readProduct(db, variant.productId).name, variantTitle(variant.options))
    logActivity(db, actor, 'restocked', { kind: 'product', id: variant.productId, label }, [
      `stock: ${variant.stock} → ${stock}`,
    ])
    return { variantId, stock }
  })
}
