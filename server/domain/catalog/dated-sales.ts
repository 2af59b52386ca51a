import { gt, lte } from 'drizzle-orm'
import type { Db } from '#db/client'
import { variants } from '#db/schema'
import { writeInBatches } from '#platform/locks'
import { rowExists } from '#platform/rows'
import { pricesOn } from '#shared/catalog/dated-sales'
import { readToday } from '../settings/settings'
import { readProduct, replaceProduct } from './products'

function findDueProductId(db: Db, today: string) {
  return db.select().from(variants).where(lte(variants.saleDueOn, today)).get()?.productId
}

function updatePrices(db: Db, productId: number, today: string) {
  const product = readProduct(db, productId)
  const priced = product.variants.map(variant => ({ ...variant, ...pricesOn(today, variant) }))
  replaceProduct(db, product, { ...product, variants: priced }, { reason: 'edited' })
}

/** Starts and ends the variants' sales whose day has come. */
export async function followSaleDates(db: Db): Promise<void> {
  // Any day is greater, and SQLite would not use the index for `is not null`.
  const hasDatedSales = rowExists(db, variants, gt(variants.saleDueOn, ''))
  if (!hasDatedSales) return

  const today = readToday(db)
  if (!findDueProductId(db, today)) return

  await writeInBatches(db, hasTime => {
    while (hasTime()) {
      const productId = findDueProductId(db, today)
      if (!productId) return false
      updatePrices(db, productId, today)
    }
    return true
  })
}
