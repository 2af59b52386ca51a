import { eq, sql } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { demoCategories, demoProducts } from '#db/demo/catalog'
import { discounts, settings } from '#db/schema'
import { currencyDigits, share } from '#shared/money'
import { ensureCategory } from '../catalog/categories'
import { createProduct } from '../catalog/products'
import { readSettings } from '../settings/settings'
import { addSampleOrders } from './orders'
import { DEMO_TAGLINE } from './remove'

/** SQLite remembers the highest id a table ever gave out, even after its rows are deleted. */
const everHadProduct = (db: Db) =>
  db.all(sql`select 1 from sqlite_sequence where name = 'products'`).length > 0

/** Fills a shop that has never had a product, and tells whether it did. Every row is marked, so that it can be removed. */
export function seedDemo(db: Db) {
  return write(db, () => {
    if (everHadProduct(db)) return false
    const unit = 10 ** currencyDigits(readSettings(db).currency)
    const convert = (cents: number) => share(cents, unit, 100)
    const shelves = new Map(
      demoCategories.map(({ name, parent }) => [
        name,
        ensureCategory(db, parent ? [parent, name] : [name], true),
      ]),
    )

    const ids = demoProducts.map(product =>
      createProduct(
        db,
        {
          ...product,
          slug: '',
          status: 'active',
          sourceId: null,
          demo: true,
          categoryIds: [shelves.get(product.category)!],
          variants: product.variants.map(variant => ({
            ...variant,
            price: convert(variant.price),
            compareAt: variant.compareAt && convert(variant.compareAt),
            backorder: false,
          })),
        },
        { reason: 'initial' },
      ),
    )

    db.insert(discounts)
      .values({ code: 'WELCOME10', kind: 'percent', value: 10_000, demo: true })
      .onConflictDoNothing()
      .run()
    db.update(settings).set({ tagline: DEMO_TAGLINE }).where(eq(settings.tagline, '')).run()
    addSampleOrders(db, ids, convert(500))
    return true
  })
}
