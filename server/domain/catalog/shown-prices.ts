import { and, eq, gt, max, min, placeholder, sql } from 'drizzle-orm'
import { prepared, type Db } from '#db/client'
import { priceHistory, sales, variants } from '#db/schema'
import { updatePlaceholdersFor } from '#platform/rows'
import { DAY } from '#platform/time'
import { share } from '#shared/pricing/money'
import { covers } from '#shared/catalog/scope'
import { HUNDRED_PERCENT } from '#shared/pricing/tax'
import { readSettings } from '../settings/settings'
import type { Variant } from './queries'

// A sale never touches the prices that the merchant set. What shoppers pay is stored beside them, so
// that pages, filters and carts all read the same figure.

type Prices = Pick<Variant, 'price' | 'compareAt'>
type ShownPrices = Pick<Variant, 'shownPrice' | 'shownCompareAt'>

const HISTORY_COUNTS_FOR = 30 * DAY

/** `asShown(variant).price` in SQL. */
export const shownPrice = sql<number | null>`coalesce(${variants.shownPrice}, ${variants.price})`

/** A variant with the prices that shoppers pay and see. */
export function asShown<Priced extends Prices & ShownPrices>(variant: Priced): Priced {
  if (variant.shownPrice === null) return variant
  return { ...variant, price: variant.shownPrice, compareAt: variant.shownCompareAt }
}

const selectRunningSales = prepared(db => db.select().from(sales).where(eq(sales.running, true)))

const isOfVariant = eq(priceHistory.variantId, placeholder('id'))

const selectLastChange = prepared(db =>
  db
    .select({ at: max(priceHistory.endedAt) })
    .from(priceHistory)
    .where(isOfVariant),
)

const selectLowestSince = prepared(db =>
  db
    .select({ price: min(priceHistory.price) })
    .from(priceHistory)
    .where(and(isOfVariant, gt(priceHistory.endedAt, placeholder('since')))),
)

const setShownPrices = prepared(db => {
  const { id, shownPrice, shownCompareAt } = variants
  return db
    .update(variants)
    .set(updatePlaceholdersFor({ shownPrice, shownCompareAt }))
    .where(eq(id, placeholder('id')))
})

/** Sales do not add up: the largest counts. */
function saleRateOf(db: Db, productId: number, categoryIds: number[]) {
  const running = selectRunningSales(db).all()
  const itsSales = running.filter(sale => covers(sale, productId, categoryIds))
  return Math.max(0, ...itsSales.map(sale => sale.rate))
}

function reducedBy(rate: number, { price, compareAt }: Prices): Prices {
  if (price === null || rate === 0) return { price, compareAt }

  const reduction = share(price, rate, HUNDRED_PERCENT)
  if (reduction === 0) return { price, compareAt }
  return { price: price - reduction, compareAt: compareAt ?? price }
}

/** The lowest price of the 30 days before the present one began. Null if it is the first. */
function lowestEarlierPrice(db: Db, id: number) {
  const beganAt = selectLastChange(db).get({ id })?.at
  if (!beganAt) return null

  const since = new Date(Date.parse(beganAt) - HISTORY_COUNTS_FOR).toISOString()
  return selectLowestSince(db).get({ id, since })?.price ?? null
}

/** The EU's rule: no more is struck through than that lowest price. */
function limitedByHistory(db: Db, id: number, { price, compareAt }: Prices): Prices {
  if (price === null || compareAt === null) return { price, compareAt }

  const struckPrice = Math.min(compareAt, lowestEarlierPrice(db, id) ?? compareAt)
  return { price, compareAt: struckPrice > price ? struckPrice : null }
}

function storeShownPrices(db: Db, variant: Variant, { price, compareAt }: Prices): Variant {
  const areOwnPrices = price === variant.price && compareAt === variant.compareAt
  const shown: ShownPrices = areOwnPrices
    ? { shownPrice: null, shownCompareAt: null }
    : { shownPrice: price, shownCompareAt: compareAt }

  const isAsStored =
    shown.shownPrice === variant.shownPrice && shown.shownCompareAt === variant.shownCompareAt
  if (isAsStored) return variant

  setShownPrices(db).run({ id: variant.id, ...shown })
  return { ...variant, ...shown }
}

/** Works out and stores what shoppers see of a product's variants, and returns them as stored. */
export function updateShownPrices(
  db: Db,
  product: { id: number; giftCard: boolean; categoryIds: number[]; variants: Variant[] },
): Variant[] {
  const rate = product.giftCard ? 0 : saleRateOf(db, product.id, product.categoryIds)
  const isReduced = rate > 0 || product.variants.some(variant => variant.compareAt !== null)
  const followsHistory = isReduced && readSettings(db).consumerRules
  const updated: Variant[] = []

  for (const stored of product.variants) {
    let variant = stored
    let prices = reducedBy(rate, variant)

    if (followsHistory) {
      // The new price is stored first, since that is what puts the old one into the history.
      if (prices.price !== asShown(variant).price) variant = storeShownPrices(db, variant, prices)
      prices = limitedByHistory(db, variant.id, prices)
    }

    variant = storeShownPrices(db, variant, prices)
    updated.push(variant)
  }
  return updated
}
