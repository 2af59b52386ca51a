import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { products, variants } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { fullName } from '#shared/catalog/products'
import type { Items } from '#shared/schemas/order-entry'
import { toCartLine, VARIANT_ROW, type BuyableLine } from './contents'

const selectVariant = prepared(db =>
  db
    .select(VARIANT_ROW)
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .where(eq(variants.id, placeholder('variantId'))),
)

/** One unit of a variant. Undefined if it is not on sale. */
export function findItem(db: Db, variantId: number): BuyableLine | undefined {
  const row = selectVariant(db).get({ variantId })
  const onSale = row && toCartLine(row, 1)
  return onSale && { ...onSale.line, ...onSale.goods }
}

/**
 * An item that staff have picked, by the rules of a cart. `field` is where an error belongs, and
 * `held` is how many units their order has already.
 */
export function readItem(db: Db, item: Items[number], field: string, held = 0): BuyableLine {
  const { variantId, quantity } = item

  const row = selectVariant(db).get({ variantId })
  if (!row) throw invalid('variant_not_found', field)

  const onSale = toCartLine(row, quantity, held)
  if (!onSale) throw conflict('not_on_sale', { name: row.product.name }, { field })

  const { line, goods } = onSale
  if (line.problem) {
    const values = { name: fullName(line.name, line.title), left: line.maxQuantity }
    throw conflict('out_of_stock', values, { field })
  }
  return { ...line, ...goods }
}
