import { and, sql } from 'drizzle-orm'
import quickselect from 'quickselect'
import type { Db } from '#db/client'
import { documentLines, documents } from '#db/schema'
import { listOf } from '#platform/rows'
import { addDays, createPacer } from '#platform/time'
import type { Period } from '#shared/schemas/reports'
import {
  isBookedIn,
  isGoodsOfDocument,
  productOfLine,
  productRevenue,
} from '../orders/accounting/revenue'

// The report on products has every figure of every product, and takes a second for a large shop's
// year. Here only two figures are read to find the few products, and then the others for those.

/** An id or a name, as `productOfLine` gives it. */
type Product = number | string

type Lines = ReturnType<typeof selectLines>

interface Figures {
  units: number
  sales: number
}

const SHOWN = 5
const DAYS_PER_SLICE = 20

function selectLines(db: Db, period: Period) {
  return db
    .select({
      ids: listOf(documentLines.id),
      products: listOf<Product>(productOfLine),
      quantities: listOf(documentLines.quantity),
      totals: listOf(documentLines.total),
    })
    .from(documents)
    .crossJoin(documentLines)
    .where(and(isBookedIn(period), isGoodsOfDocument))
    .get()!
}

async function readSlices(db: Db, { from, to }: Period) {
  const pause = createPacer()
  const slices: Lines[] = []

  for (let first = from; first <= to; first = addDays(first, DAYS_PER_SLICE)) {
    const last = addDays(first, DAYS_PER_SLICE - 1)
    slices.push(selectLines(db, { from: first, to: last < to ? last : to }))
    await pause()
  }
  return slices
}

function mostSoldFirst(a: Figures, b: Figures) {
  return b.units - a.units || b.sales - a.sales
}

function findMostSold(slices: Lines[]) {
  const soldByProduct = new Map<Product, Figures & { product: Product }>()

  for (const { products, quantities, totals } of slices) {
    for (const [line, product] of products.entries()) {
      const sold = soldByProduct.get(product) ?? { product, units: 0, sales: 0 }
      sold.units += quantities[line]!
      sold.sales += totals[line]!
      soldByProduct.set(product, sold)
    }
  }

  const sold = [...soldByProduct.values()].filter(({ units }) => units > 0)
  if (sold.length > SHOWN) quickselect(sold, SHOWN - 1, 0, sold.length - 1, mostSoldFirst)
  return sold.slice(0, SHOWN).map(({ product }) => product)
}

export async function listBestSellers(db: Db, period: Period) {
  const slices = await readSlices(db, period)
  const best = findMostSold(slices)
  const lineIds = slices.flatMap(({ ids, products }) =>
    ids.filter((_id, line) => best.includes(products[line]!)),
  )

  const rows = db
    .select(productRevenue)
    .from(documentLines)
    .where(sql`${documentLines.id} in (select value from json_each(${JSON.stringify(lineIds)}))`)
    .groupBy(productOfLine)
    .all()
  return rows.sort(mostSoldFirst)
}
