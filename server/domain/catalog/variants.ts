import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { variants } from '#db/schema'
import { watchStock } from '../todos/reminders'
import { variantsOf } from './listings'
import { recordMove, type StockCause } from './stock'

/** A variant as it should be. With an `id` it replaces that one of the product's variants. */
export type VariantDraft = Omit<typeof variants.$inferSelect, 'id' | 'productId' | 'position'> & {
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

/** Makes a product's variants equal to the drafts, keeping the ids that carts and orders point to. */
export function replaceVariants(
  db: Db,
  productId: number,
  drafts: VariantDraft[],
  cause: StockCause,
) {
  const before = new Map(
    variantsOf(db)
      .all({ id: productId })
      .map(variant => [variant.id, variant]),
  )
  const kept = new Map(drafts.map(draft => [draft.id, draft]))
  for (const [id, variant] of before) {
    const draft = kept.get(id)
    if (!draft) db.delete(variants).where(eq(variants.id, id)).run()
    // Two variants may be swapping values, which the unique index would refuse half-way.
    else if (JSON.stringify(draft.options) !== JSON.stringify(variant.options))
      db.update(variants)
        .set({ options: ['', String(id)] })
        .where(eq(variants.id, id))
        .run()
  }
  drafts.forEach(({ id, options, sku, price, compareAt, stock, backorder, imageUrl }, position) => {
    const values = {
      productId,
      position,
      options,
      sku,
      price,
      compareAt,
      stock,
      backorder,
      imageUrl,
    }
    const old = before.get(id ?? 0)
    if (old)
      watchStock(
        db,
        db.update(variants).set(values).where(eq(variants.id, old.id)).returning().get(),
        old.stock,
      )
    recordMove(
      db,
      old?.id ?? insertVariant(db).get(values)!.id,
      (stock ?? 0) - (old?.stock ?? 0),
      cause,
    )
  })
}
