import { count, eq, inArray, or, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { stockRequests, variants } from '#db/schema'
import { now } from '#platform/time'
import { fullVariantName, type Variant } from '../catalog/queries'
import { barcodeKeyOf } from '../importing/products/match-variants'
import { spellingsOf } from '../importing/products/match'
import { committedUnits, unitsSetAside } from '../orders/fulfilment/committed'

export type StockLevel = ReturnType<typeof describeLevel>

/** More variants than this with one code are of no use to choose from. */
const MATCHES_SHOWN = 20

const selectWaiting = prepared(db =>
  db
    .select({ count: count() })
    .from(stockRequests)
    .where(eq(stockRequests.variantId, placeholder('variantId'))),
)

/** Only `available` is stored. The other two follow from it and the open orders, so they cannot drift. */
export function describeLevel(db: Db, variant: Variant) {
  const { id: variantId, productId, sku, barcode, stock: available } = variant

  return {
    variantId,
    productId,
    name: fullVariantName(db, variant),
    sku,
    barcode,
    /** What can still be sold. Null, like `onHand`, if its stock is not counted. */
    available,
    /** Ordered or held for an exchange, and not yet sent. */
    committed: committedUnits(db, variantId),
    /** What is on the shelf. */
    onHand: available === null ? null : available + unitsSetAside(db, variantId),
    /** How many shoppers have asked to be told when it is back. */
    waiting: selectWaiting(db).get({ variantId })!.count,
  }
}

export function findBySku(db: Db, sku: string): Variant[] {
  return db.select().from(variants).where(hasSku(sku)).limit(MATCHES_SHOWN).all()
}

function hasSku(sku: string) {
  return sql`${variants.sku} = ${sku} collate nocase`
}

/** A scanner may read a barcode with one more leading zero than it is stored with. */
export function findByCode(db: Db, code: string): Variant[] {
  const barcodes = spellingsOf(barcodeKeyOf({ barcode: code }) ?? code)
  const hasCode = or(hasSku(code), inArray(variants.barcode, [code, ...barcodes]))
  return db.select().from(variants).where(hasCode).limit(MATCHES_SHOWN).all()
}

export function showLevelsByCode(db: Db, code: string) {
  return { at: now(), items: findByCode(db, code).map(variant => describeLevel(db, variant)) }
}
