import { eq, sql } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { demoCategories, demoProducts } from '#db/demo/catalog'
import { discounts, settings } from '#db/schema'
import { currencyDigits, share } from '#shared/pricing/money'
import { HUNDRED_PERCENT } from '#shared/pricing/tax'
import { fold } from '#shared/texts/text'
import { ensureCategory } from '../catalog/categories'
import { createProduct, type ProductDraft } from '../catalog/products'
import { readSettings } from '../settings/settings'
import { addSampleOrders } from './orders'
import { DEMO_TAGLINE } from './remove'

type DemoProduct = (typeof demoProducts)[number]

export const DEMO_DISCOUNT_CODE = 'WELCOME10'

const SHIPPING_CENTS = 500

/** SQLite remembers the highest id a table ever gave out, even after its rows are deleted. */
function everHadProduct(db: Db) {
  const rows = db.all(sql`select 1 from sqlite_sequence where name = 'products'`)
  return rows.length > 0
}

/** The demo's prices are in cents. In any currency they read the same: 24.00 dollars, or 24 yen. */
function fromCents(cents: number, currency: string) {
  const minorUnits = 10 ** currencyDigits(currency)
  return share(cents, minorUnits, 100)
}

/** Returns the categories' ids by name. */
function addCategories(db: Db) {
  const ids = new Map<string, number>()

  for (const { name, parent } of demoCategories) {
    const path = parent ? [parent, name] : [name]
    const id = ensureCategory(db, path, { demo: true })
    ids.set(name, id)
  }

  return ids
}

function toDraft(product: DemoProduct, categoryId: number, currency: string): ProductDraft {
  const variants = product.variants.map(variant => ({
    ...variant,
    price: fromCents(variant.price, currency),
    compareAt: variant.compareAt && fromCents(variant.compareAt, currency),
    backorder: false,
  }))

  return {
    ...product,
    slug: '',
    status: 'active',
    sourceId: null,
    demo: true,
    categoryIds: [categoryId],
    variants,
  }
}

/** Returns the products' ids. */
function addCatalog(db: Db, currency: string) {
  const categoryIds = addCategories(db)
  const productIds: number[] = []

  for (const product of demoProducts) {
    const draft = toDraft(product, categoryIds.get(product.category)!, currency)
    const id = createProduct(db, draft, { reason: 'initial' })
    productIds.push(id)
  }

  return productIds
}

function addDiscount(db: Db) {
  const tenPercent = HUNDRED_PERCENT / 10
  db.insert(discounts)
    .values({
      code: DEMO_DISCOUNT_CODE,
      foldedCode: fold(DEMO_DISCOUNT_CODE),
      kind: 'percent',
      value: tenPercent,
      demo: true,
    })
    .onConflictDoNothing()
    .run()
}

/**
 * Fills a shop that has never had a product, and tells whether it did. Every row is marked, so that
 * it can be removed.
 */
export function seedDemo(db: Db): boolean {
  return write(db, () => {
    if (everHadProduct(db)) return false

    const { currency } = readSettings(db)
    const productIds = addCatalog(db, currency)
    addDiscount(db)
    db.update(settings).set({ tagline: DEMO_TAGLINE }).where(eq(settings.tagline, '')).run()
    addSampleOrders(db, productIds, fromCents(SHIPPING_CENTS, currency))

    return true
  })
}
