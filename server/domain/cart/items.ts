import { eq, placeholder } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { products, variants } from '#db/schema'
import { conflict, invalid } from '#platform/errors'
import { fullName } from '#shared/catalog'
import type { Items } from '#shared/schemas/desk'
import { toCartLine, VARIANT_ROW, type BuyableLine } from './contents'

const selectVariant = prepared(db =>
  db
    .select(VARIANT_ROW)
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .where(eq(variants.id, placeholder('variantId'))),
)

/**
 * Items that staff have picked, by the rules of a cart. `held` has the units of each variant that the
 * order has taken from stock already.
 */
export function readItems(db: Db, items: Items, held = new Map<number, number>()): BuyableLine[] {
  return items.map(({ variantId, quantity }, index) => {
    const field = `items.${index}.quantity`
    const row = selectVariant(db).get({ variantId })
    if (!row) throw invalid('variant_not_found', field)

    const onSale = toCartLine(row, quantity, held.get(variantId))
    if (!onSale) throw conflict('not_on_sale', { name: row.product.name }, { field })

    const { line, goods } = onSale
    if (line.problem) {
      const values = { name: fullName(line.name, line.title), left: line.maxQuantity }
      throw conflict('out_of_stock', values, { field })
    }
    return { ...line, ...goods }
  })
}
