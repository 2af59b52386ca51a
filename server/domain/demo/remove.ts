import { and, eq, notInArray, sql } from 'drizzle-orm'
import { write, type Db } from '#db/client'
import { categories, discounts, orders, productCategories, products, settings } from '#db/schema'
import { rowExists } from '#platform/rows'
import { logActivity, type Actor } from '../activity/log'
import { unindexProduct } from '../catalog/browsing/listings'
import { queueEvent } from '../outbox/events'
import { recountCustomer } from '../people/customers/records'
import { sampleBuyers } from '../orders/queries'

export const DEMO_TAGLINE = 'Quiet, useful things for every room'

export function hasDemo(db: Db): boolean {
  const hasDemoProduct = rowExists(db, products, eq(products.demo, true))
  return hasDemoProduct || rowExists(db, orders, eq(orders.demo, true))
}

function removeSampleOrders(db: Db) {
  const buyers = sampleBuyers(db)
  db.delete(orders).where(eq(orders.demo, true)).run()
  for (const email of buyers) recountCustomer(db, email)
}

function removeDemoProducts(db: Db) {
  const deleted = db
    .delete(products)
    .where(eq(products.demo, true))
    .returning({ id: products.id })
    .all()

  for (const { id } of deleted) {
    unindexProduct(db, id)
    queueEvent(db, 'product.deleted', id)
  }
}

function removeDemoCategories(db: Db) {
  const idsWithProducts = db.select({ id: productCategories.categoryId }).from(productCategories)
  const hasNoProducts = notInArray(categories.id, idsWithProducts)
  const hasNoChildren = sql`${categories.id} not in (select parent_id from categories where parent_id is not null)`
  const isUnused = and(eq(categories.demo, true), hasNoProducts, hasNoChildren)

  // Innermost first, until only those in use are left.
  while (rowExists(db, categories, isUnused)) {
    db.delete(categories).where(isUnused).run()
  }

  db.update(categories).set({ demo: false }).run()
}

function removeDemoTagline(db: Db) {
  db.update(settings)
    .set({ tagline: '', version: sql`${settings.version} + 1` })
    .where(eq(settings.tagline, DEMO_TAGLINE))
    .run()
}

/**
 * Deletes the rows that are still marked. Editing a demo row, or putting a real one into it, has
 * made it real.
 */
export function removeDemo(db: Db, actor: Actor): void {
  write(db, () => {
    removeSampleOrders(db)
    db.delete(discounts).where(eq(discounts.demo, true)).run()
    removeDemoProducts(db)
    removeDemoCategories(db)
    removeDemoTagline(db)

    logActivity(db, actor, 'deleted', { kind: 'demo', label: '' })
  })
}
